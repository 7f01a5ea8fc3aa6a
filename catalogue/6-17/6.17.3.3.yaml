format: 1
label: "6.17.3.3"
order: 6
weight: 17
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1], [-2,3,-1,-1,1,1], [-1,-1,-1,3,1,2], [-1,-1,3,-1,2,1], [-1,1,1,2,1,-3], [-1,1,2,1,-3,1]]
primitive: true
components: ["6.17.3.3"]
transpose: "6.17.3.3"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [3,5,-1,6,-2,-4], columns: [-4,-6,-5,1,3,2]}, {rows: [1,2,4,3,6,5], columns: [1,2,4,3,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,-1], [-2,3,-1,-1,1,1], [-1,-1,-1,3,1,2], [-1,-1,3,-1,2,1], [-1,1,1,2,1,-3], [-1,1,2,1,-3,1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
- representative: [[-3,-2,-1,-1,-1,-1], [-2,3,-1,-1,1,1], [-1,-1,3,-1,1,2], [-1,-1,-1,3,2,1], [-1,1,1,2,-3,1], [-1,1,2,1,1,-3]]
  witness: {rows: [1,2,3,4,6,5], columns: [1,2,4,3,5,6]}
  saut_order: "12"
  saut_generators: [[5,-4,-3,-2,1,-6], [1,2,4,3,6,5]]
  cardinality: "3840"
- representative: [[-2,-3,-1,-1,-1,-1], [-3,2,-1,-1,1,1], [-1,-1,1,2,-1,3], [-1,-1,2,1,3,-1], [-1,1,-1,3,-1,-2], [-1,1,3,-1,-2,-1]]
  witness: {rows: [1,-2,3,4,-5,-6], columns: [2,1,5,6,3,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
- representative: [[-2,-3,-1,-1,-1,-1], [-3,2,-1,-1,1,1], [-1,-1,2,1,-1,3], [-1,-1,1,2,3,-1], [-1,1,-1,3,-2,-1], [-1,1,3,-1,-1,-2]]
  witness: {rows: [1,-2,3,4,-6,-5], columns: [2,1,6,5,3,4]}
  saut_order: "12"
  saut_generators: [[5,-4,3,-2,1,6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "3840"
antisymmetric_subclasses: []
