format: 1
label: "5.16.3.1"
order: 5
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1], [-2,0,2,2,2], [-1,2,-3,1,1], [-1,2,1,-3,1], [-1,2,1,1,-3]]
primitive: true
components: ["5.16.3.1"]
transpose: "5.16.3.1"
cardinality: "307200"
automorphism_group:
  order: "48"
  id: "48.48"
  structure: "C2 x S4"
  generators: [{rows: [3,-2,1,-4,-5], columns: [3,-2,1,-4,-5]}, {rows: [1,2,4,3,5], columns: [1,2,4,3,5]}, {rows: [1,2,3,5,4], columns: [1,2,3,5,4]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1], [-2,0,2,2,2], [-1,2,-3,1,1], [-1,2,1,-3,1], [-1,2,1,1,-3]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "48"
  saut_generators: [[3,-2,1,-4,-5], [1,2,4,3,5], [1,2,3,5,4]]
  cardinality: "80"
- representative: [[-3,-2,-1,-1,-1], [-2,0,2,2,2], [-1,2,-3,1,1], [-1,2,1,1,-3], [-1,2,1,-3,1]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,5,4]}
  saut_order: "8"
  saut_generators: [[3,-2,1,-4,-5], [-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "480"
- representative: [[-1,-3,-2,-1,-1], [-3,-1,2,1,1], [-2,2,0,-2,-2], [-1,1,-2,-1,3], [-1,1,-2,3,-1]]
  witness: {rows: [1,3,-2,-4,-5], columns: [3,1,2,5,4]}
  saut_order: "16"
  saut_generators: [[4,-5,3,1,-2], [2,1,-3,-4,-5], [-1,-2,-3,-4,-5]]
  cardinality: "240"
- representative: [[-1,-3,-2,-1,-1], [-3,-1,2,1,1], [-2,2,0,-2,-2], [-1,1,-2,3,-1], [-1,1,-2,-1,3]]
  witness: {rows: [1,3,-2,-4,-5], columns: [3,1,2,4,5]}
  saut_order: "8"
  saut_generators: [[2,1,-3,-4,-5], [-1,-2,-3,-4,-5], [1,2,3,5,4]]
  cardinality: "480"
- representative: [[0,-2,-2,-2,-2], [-2,1,-3,1,1], [-2,-3,1,1,1], [-2,1,1,1,-3], [-2,1,1,-3,1]]
  witness: {rows: [2,1,-3,-4,-5], columns: [2,-3,1,-5,-4]}
  saut_order: "16"
  saut_generators: [[1,4,5,2,3], [1,3,2,4,5], [-1,-2,-3,-4,-5]]
  cardinality: "240"
- representative: [[0,-2,-2,-2,-2], [-2,3,-1,-1,-1], [-2,-1,3,-1,-1], [-2,-1,-1,3,-1], [-2,-1,-1,-1,3]]
  witness: {rows: [-2,1,-3,-4,-5], columns: [2,-1,3,4,5]}
  saut_order: "48"
  saut_generators: [[1,3,2,4,5], [-1,-2,-3,-4,-5], [1,2,4,3,5], [1,2,3,5,4]]
  cardinality: "80"
antisymmetric_subclasses: []
