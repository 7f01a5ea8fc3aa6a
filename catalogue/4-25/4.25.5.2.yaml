format: 1
label: "4.25.5.2"
order: 4
weight: 25
max_entry: 5
representative: [[-5,0,0,0], [0,-5,0,0], [0,0,-4,-3], [0,0,-3,4]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "2.25.4.1"]
transpose: "4.25.5.2"
cardinality: "4608"
automorphism_group:
  order: "32"
  id: "32.25"
  structure: "C4 x D8"
  generators: [{rows: [1,2,4,-3], columns: [1,2,-4,3]}, {rows: [-1,2,3,4], columns: [-1,2,3,4]}, {rows: [2,1,3,4], columns: [2,1,3,4]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,0,0,0], [0,-5,0,0], [0,0,-4,-3], [0,0,-3,4]]
  witness: {rows: [1,2,3,4], columns: [1,2,3,4]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4], [2,1,3,4], [1,2,-3,-4]]
  cardinality: "24"
- representative: [[-5,0,0,0], [0,-5,0,0], [0,0,-3,-4], [0,0,-4,3]]
  witness: {rows: [1,2,3,-4], columns: [1,2,4,3]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4], [2,1,3,4], [1,2,-3,-4]]
  cardinality: "24"
- representative: [[-5,0,0,0], [0,-4,-3,0], [0,-3,4,0], [0,0,0,5]]
  witness: {rows: [1,3,4,2], columns: [1,3,4,-2]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4], [1,-2,-3,4], [1,2,3,-4]]
  cardinality: "48"
- representative: [[-5,0,0,0], [0,-3,-4,0], [0,-4,3,0], [0,0,0,5]]
  witness: {rows: [1,3,-4,2], columns: [1,4,3,-2]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4], [1,-2,-3,4], [1,2,3,-4]]
  cardinality: "48"
- representative: [[-4,-3,0,0], [-3,4,0,0], [0,0,0,-5], [0,0,-5,0]]
  witness: {rows: [3,4,1,2], columns: [3,4,2,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4], [1,2,-4,-3], [1,2,-3,-4]]
  cardinality: "48"
- representative: [[-4,-3,0,0], [-3,4,0,0], [0,0,5,0], [0,0,0,5]]
  witness: {rows: [3,4,1,2], columns: [3,4,-1,-2]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4], [1,2,-3,4], [1,2,4,3]]
  cardinality: "24"
- representative: [[-3,-4,0,0], [-4,3,0,0], [0,0,0,-5], [0,0,-5,0]]
  witness: {rows: [3,-4,1,2], columns: [4,3,2,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4], [1,2,-4,-3], [1,2,-3,-4]]
  cardinality: "48"
- representative: [[-3,-4,0,0], [-4,3,0,0], [0,0,5,0], [0,0,0,5]]
  witness: {rows: [3,-4,1,2], columns: [4,3,-1,-2]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4], [1,2,-3,4], [1,2,4,3]]
  cardinality: "24"
antisymmetric_subclasses: []
