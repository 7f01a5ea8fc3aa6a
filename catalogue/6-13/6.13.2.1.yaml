format: 1
label: "6.13.2.1"
order: 6
weight: 13
max_entry: 2
representative: [[-2,-2,-2,-1,0,0], [-2,0,1,2,-2,0], [-2,2,0,0,2,-1], [-1,0,2,-2,0,2], [0,-2,2,0,1,-2], [0,-1,0,2,2,2]]
primitive: true
components: ["6.13.2.1"]
transpose: "6.13.2.1"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [3,-5,-1,-6,2,4], columns: [-2,1,-5,6,3,-4]}, {rows: [2,1,3,4,-6,-5], columns: [1,5,-4,-3,2,6]}]
transpose_witness: {rows: [1,3,2,4,-5,6], columns: [1,3,2,4,-5,6], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-1,0,0], [-2,0,2,0,-2,-1], [-2,2,0,0,1,2], [-1,0,0,2,2,-2], [0,-2,1,2,0,2], [0,-1,2,-2,2,0]]
  witness: {rows: [1,5,-3,6,2,4], columns: [2,1,3,4,6,-5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,4,-6,-5]]
  cardinality: "11520"
- representative: [[-2,-2,-2,-1,0,0], [-2,1,0,2,-2,0], [-2,0,2,0,2,-1], [-1,2,0,-2,0,2], [0,-2,2,0,-1,2], [0,0,-1,2,2,2]]
  witness: {rows: [1,2,3,4,-5,6], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[4,-2,-6,1,-5,-3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-2,-2,-1,0,0], [-2,2,0,0,-2,-1], [-2,0,2,0,1,2], [-1,0,0,2,2,-2], [0,-2,1,2,-2,0], [0,-1,2,-2,0,-2]]
  witness: {rows: [1,-3,5,6,2,4], columns: [2,1,3,4,5,-6]}
  saut_order: "12"
  saut_generators: [[5,2,-4,-3,1,6], [-1,-2,-3,-4,-5,-6], [1,3,2,4,-6,-5]]
  cardinality: "3840"
- representative: [[-1,-2,-2,-2,0,0], [-2,-1,0,2,-2,0], [-2,0,1,0,2,-2], [-2,2,0,-1,0,2], [0,-2,2,0,1,2], [0,0,-2,2,2,1]]
  witness: {rows: [1,-2,-6,4,-5,-3], columns: [4,3,2,1,-5,6]}
  saut_order: "12"
  saut_generators: [[2,1,5,-4,3,-6], [1,4,3,2,-6,-5]]
  cardinality: "3840"
antisymmetric_subclasses: []
