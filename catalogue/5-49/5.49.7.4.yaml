format: 1
label: "5.49.7.4"
order: 5
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0], [0,-5,-4,-2,-2], [0,-4,1,4,4], [0,-2,4,-5,2], [0,-2,4,2,-5]]
primitive: false
components: ["1.49.7.1", "4.49.5.1"]
transpose: "5.49.7.4"
cardinality: "614400"
automorphism_group:
  order: "24"
  id: "24.14"
  structure: "C2 x C2 x S3"
  generators: [{rows: [1,4,-3,2,-5], columns: [1,4,-3,2,-5]}, {rows: [1,2,3,5,4], columns: [1,2,3,5,4]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0,0], [0,-5,-4,-2,-2], [0,-4,1,4,4], [0,-2,4,-5,2], [0,-2,4,2,-5]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4,5], [1,4,-3,2,-5], [1,2,3,5,4]]
  cardinality: "160"
- representative: [[-7,0,0,0,0], [0,-5,-4,-2,-2], [0,-4,1,4,4], [0,-2,4,2,-5], [0,-2,4,-5,2]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,5,4]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-5,-4], [1,-2,-3,-4,-5]]
  cardinality: "480"
- representative: [[-7,0,0,0,0], [0,-2,-5,-4,-2], [0,-5,-2,4,2], [0,-4,4,-1,-4], [0,-2,2,-4,5]]
  witness: {rows: [1,2,4,-3,-5], columns: [1,4,2,3,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5], [1,-3,-2,4,5]]
  cardinality: "480"
- representative: [[-7,0,0,0,0], [0,-1,-4,-4,-4], [0,-4,5,-2,-2], [0,-4,-2,5,-2], [0,-4,-2,-2,5]]
  witness: {rows: [1,-3,2,-4,-5], columns: [1,3,-2,4,5]}
  saut_order: "24"
  saut_generators: [[-1,2,3,4,5], [1,-2,-4,-3,-5], [1,2,3,5,4]]
  cardinality: "160"
- representative: [[-5,-4,-2,-2,0], [-4,1,4,4,0], [-2,4,-5,2,0], [-2,4,2,-5,0], [0,0,0,0,7]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "24"
  saut_generators: [[3,-2,1,-4,5], [1,2,4,3,5], [1,2,3,4,-5]]
  cardinality: "160"
- representative: [[-5,-4,-2,-2,0], [-4,1,4,4,0], [-2,4,2,-5,0], [-2,4,-5,2,0], [0,0,0,0,7]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,5,4,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-4,-3,5], [-1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-2,-5,-4,-2,0], [-5,-2,4,2,0], [-4,4,-1,-4,0], [-2,2,-4,5,0], [0,0,0,0,7]]
  witness: {rows: [2,4,-3,-5,1], columns: [4,2,3,5,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,5], [-2,-1,3,4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-1,-4,-4,-4,0], [-4,5,-2,-2,0], [-4,-2,5,-2,0], [-4,-2,-2,5,0], [0,0,0,0,7]]
  witness: {rows: [-3,2,-4,-5,1], columns: [3,-2,4,5,-1]}
  saut_order: "24"
  saut_generators: [[-1,-3,-2,-4,5], [1,2,4,3,5], [1,2,3,4,-5]]
  cardinality: "160"
antisymmetric_subclasses: []
