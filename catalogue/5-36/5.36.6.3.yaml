format: 1
label: "5.36.6.3"
order: 5
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0], [0,-5,-3,-1,-1], [0,-3,3,3,3], [0,-1,3,-5,1], [0,-1,3,1,-5]]
primitive: false
components: ["1.36.6.1", "4.36.5.1"]
transpose: "5.36.6.3"
cardinality: "614400"
automorphism_group:
  order: "24"
  id: "24.14"
  structure: "C2 x C2 x S3"
  generators: [{rows: [1,4,-3,2,-5], columns: [1,4,-3,2,-5]}, {rows: [1,2,3,5,4], columns: [1,2,3,5,4]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-6,0,0,0,0], [0,-5,-3,-1,-1], [0,-3,3,3,3], [0,-1,3,-5,1], [0,-1,3,1,-5]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4,5], [1,4,-3,2,-5], [1,2,3,5,4]]
  cardinality: "160"
- representative: [[-6,0,0,0,0], [0,-5,-3,-1,-1], [0,-3,3,3,3], [0,-1,3,1,-5], [0,-1,3,-5,1]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,5,4]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-5,-4], [1,-2,-3,-4,-5]]
  cardinality: "480"
- representative: [[-6,0,0,0,0], [0,-3,-3,-3,-3], [0,-3,-1,-1,5], [0,-3,-1,5,-1], [0,-3,5,-1,-1]]
  witness: {rows: [1,-3,2,-4,-5], columns: [1,3,5,4,-2]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5], [1,2,5,4,3]]
  cardinality: "480"
- representative: [[-6,0,0,0,0], [0,-3,-3,-3,-3], [0,-3,5,-1,-1], [0,-3,-1,5,-1], [0,-3,-1,-1,5]]
  witness: {rows: [1,-3,2,-4,-5], columns: [1,3,-2,4,5]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4,5], [1,-2,-4,-3,-5], [1,2,3,5,4]]
  cardinality: "160"
- representative: [[-5,-3,-1,-1,0], [-3,3,3,3,0], [-1,3,-5,1,0], [-1,3,1,-5,0], [0,0,0,0,6]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "24"
  saut_generators: [[3,-2,1,-4,5], [1,2,4,3,5], [1,2,3,4,-5]]
  cardinality: "160"
- representative: [[-5,-3,-1,-1,0], [-3,3,3,3,0], [-1,3,1,-5,0], [-1,3,-5,1,0], [0,0,0,0,6]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,5,4,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-4,-3,5], [-1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-3,-3,-3,-3,0], [-3,-1,-1,5,0], [-3,-1,5,-1,0], [-3,5,-1,-1,0], [0,0,0,0,6]]
  witness: {rows: [-3,2,-4,-5,1], columns: [3,5,4,-2,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,5], [1,4,3,2,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-3,-3,-3,-3,0], [-3,5,-1,-1,0], [-3,-1,5,-1,0], [-3,-1,-1,5,0], [0,0,0,0,6]]
  witness: {rows: [-3,2,-4,-5,1], columns: [3,-2,4,5,-1]}
  saut_order: "24"
  saut_generators: [[-1,-3,-2,-4,5], [1,2,4,3,5], [1,2,3,4,-5]]
  cardinality: "160"
antisymmetric_subclasses: []
