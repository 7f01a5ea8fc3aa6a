format: 1
label: "6.45.5.2"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-4,-1,-1,-1,-1], [-4,5,-1,-1,1,1], [-1,-1,-1,5,1,4], [-1,-1,5,-1,4,1], [-1,1,1,4,1,-5], [-1,1,4,1,-5,1]]
primitive: true
components: ["6.45.5.2"]
transpose: "6.45.5.2"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [3,5,-1,6,-2,-4], columns: [-4,-6,-5,1,3,2]}, {rows: [1,2,4,3,6,5], columns: [1,2,4,3,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-1,-1,-1,-1], [-4,5,-1,-1,1,1], [-1,-1,-1,5,1,4], [-1,-1,5,-1,4,1], [-1,1,1,4,1,-5], [-1,1,4,1,-5,1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
- representative: [[-5,-4,-1,-1,-1,-1], [-4,5,-1,-1,1,1], [-1,-1,5,-1,1,4], [-1,-1,-1,5,4,1], [-1,1,1,4,-5,1], [-1,1,4,1,1,-5]]
  witness: {rows: [1,2,3,4,6,5], columns: [1,2,4,3,5,6]}
  saut_order: "12"
  saut_generators: [[5,-4,-3,-2,1,-6], [1,2,4,3,6,5]]
  cardinality: "3840"
- representative: [[-4,-5,-1,-1,-1,-1], [-5,4,-1,-1,1,1], [-1,-1,1,4,-1,5], [-1,-1,4,1,5,-1], [-1,1,-1,5,-1,-4], [-1,1,5,-1,-4,-1]]
  witness: {rows: [1,-2,3,4,-5,-6], columns: [2,1,5,6,3,4]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "11520"
- representative: [[-4,-5,-1,-1,-1,-1], [-5,4,-1,-1,1,1], [-1,-1,4,1,-1,5], [-1,-1,1,4,5,-1], [-1,1,-1,5,-4,-1], [-1,1,5,-1,-1,-4]]
  witness: {rows: [1,-2,3,4,-6,-5], columns: [2,1,6,5,3,4]}
  saut_order: "12"
  saut_generators: [[5,-4,3,-2,1,6], [-1,-2,-3,-4,-5,-6], [1,2,4,3,6,5]]
  cardinality: "3840"
antisymmetric_subclasses: []
