format: 1
label: "6.18.2.1"
order: 6
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1], [-2,-2,1,1,2,2], [-2,2,-2,2,-1,1], [-2,2,1,-1,2,-2], [-1,-1,2,2,-2,-2], [-1,1,2,-2,-2,2]]
primitive: true
components: ["6.18.2.1"]
transpose: "6.18.2.1"
cardinality: "44236800"
automorphism_group:
  order: "48"
  id: "48.38"
  structure: "D8 x S3"
  generators: [{rows: [3,4,1,2,6,5], columns: [1,-2,3,-4,5,-6]}, {rows: [2,1,4,3,5,6], columns: [1,2,-5,-6,-3,-4]}, {rows: [1,-5,-3,6,-2,4], columns: [4,3,2,1,6,5]}]
transpose_witness: {rows: [1,3,2,4,5,6], columns: [1,3,2,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-2,-1,-1], [-2,-1,1,2,-2,2], [-2,1,1,-2,2,2], [-2,2,-2,2,1,-1], [-1,-2,2,1,2,-2], [-1,2,2,-1,-2,-2]]
  witness: {rows: [1,4,2,3,6,5], columns: [1,4,3,2,6,5]}
  saut_order: "4"
  saut_generators: [[6,-2,-3,5,4,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-1,-2,-2,-2,-2,-1], [-2,-1,-1,2,2,-2], [-2,-1,1,-2,2,2], [-2,2,-2,1,-1,2], [-2,2,2,-1,-1,-2], [-1,-2,2,2,-2,1]]
  witness: {rows: [1,-2,4,-6,5,-3], columns: [6,4,3,1,2,5]}
  saut_order: "12"
  saut_generators: [[2,1,6,-4,-5,3], [1,5,4,3,2,6]]
  cardinality: "3840"
antisymmetric_subclasses: []
