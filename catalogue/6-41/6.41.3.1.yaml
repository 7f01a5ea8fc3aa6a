format: 1
label: "6.41.3.1"
order: 6
weight: 41
max_entry: 3
representative: [[-3,-3,-3,-3,-2,-1], [-3,-3,1,2,3,3], [-3,3,-3,3,1,-2], [-3,3,2,-1,-3,3], [-2,1,3,-3,3,-3], [-1,-2,3,3,-3,-3]]
primitive: true
components: ["6.41.3.1"]
transpose: "6.41.3.1"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [3,4,-1,-2,-6,5], columns: [-2,1,-4,3,6,-5]}, {rows: [2,1,4,3,5,6], columns: [1,2,-6,-5,-4,-3]}, {rows: [1,-6,3,-5,-4,-2], columns: [3,4,1,2,5,6]}]
transpose_witness: {rows: [1,3,2,4,5,6], columns: [1,3,2,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-3,-3,-2,-1], [-3,-2,1,3,3,-3], [-3,1,2,-3,3,3], [-3,3,-3,3,-1,2], [-2,3,3,-1,-3,-3], [-1,-3,3,2,-3,3]]
  witness: {rows: [1,-4,2,-3,6,-5], columns: [2,3,4,1,5,6]}
  saut_order: "4"
  saut_generators: [[5,-2,-3,6,1,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-3,-3,-3,-2,-1], [-3,-1,2,3,-3,3], [-3,2,1,-3,3,3], [-3,3,-3,3,1,-2], [-2,-3,3,1,3,-3], [-1,3,3,-2,-3,-3]]
  witness: {rows: [1,4,2,3,5,6], columns: [1,4,3,2,5,6]}
  saut_order: "4"
  saut_generators: [[6,-2,-3,5,4,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-3,-3,-3,-3,-1], [-3,-2,-1,3,3,-3], [-3,-1,2,-3,3,3], [-3,3,-3,2,-1,3], [-3,3,3,-1,-2,-3], [-1,-3,3,3,-3,2]]
  witness: {rows: [1,-2,4,-5,6,-3], columns: [5,4,3,1,2,6]}
  saut_order: "12"
  saut_generators: [[2,-5,-4,6,1,3], [1,5,4,3,2,6]]
  cardinality: "3840"
- representative: [[-1,-3,-3,-3,-3,-2], [-3,-1,-2,3,3,-3], [-3,-2,1,-3,3,3], [-3,3,-3,1,-2,3], [-3,3,3,-2,-1,-3], [-2,-3,3,3,-3,1]]
  witness: {rows: [1,-2,-4,5,6,3], columns: [6,3,4,2,1,5]}
  saut_order: "12"
  saut_generators: [[2,-5,-4,6,1,3], [1,5,4,3,2,6]]
  cardinality: "3840"
antisymmetric_subclasses: []
