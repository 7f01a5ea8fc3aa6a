format: 1
label: "6.50.4.5"
order: 6
weight: 50
max_entry: 4
representative: [[-4,-4,-3,-2,-2,-1], [-4,1,2,-2,3,4], [-3,2,4,1,-4,-2], [-2,-2,1,4,4,-3], [-2,3,-4,4,-1,2], [-1,4,-2,-3,2,-4]]
primitive: true
components: ["6.50.4.5"]
transpose: "6.50.4.5"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [3,-5,-1,-6,2,4], columns: [-3,5,1,6,-2,-4]}, {rows: [2,1,3,5,4,6], columns: [1,-6,-5,4,-3,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-3,-2,-2,-1], [-4,1,2,-2,3,4], [-3,2,4,1,-4,-2], [-2,-2,1,4,4,-3], [-2,3,-4,4,-1,2], [-1,4,-2,-3,2,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[6,-2,4,3,-5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-2,-2,-1], [-4,-2,3,-1,4,2], [-4,3,-2,4,-1,2], [-2,-1,4,2,-3,-4], [-2,4,-1,-3,2,-4], [-1,2,2,-4,-4,3]]
  witness: {rows: [1,-3,5,-2,6,-4], columns: [3,2,1,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,5,4,6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-2,-2,-1], [-4,3,-2,-1,4,2], [-4,-2,3,4,-1,2], [-2,-1,4,-3,2,-4], [-2,4,-1,2,-3,-4], [-1,2,2,-4,-4,3]]
  witness: {rows: [1,-3,5,6,-2,-4], columns: [3,1,2,4,5,6]}
  saut_order: "12"
  saut_generators: [[4,-3,6,-5,1,2], [1,3,2,5,4,6]]
  cardinality: "3840"
- representative: [[-1,-4,-4,-3,-2,-2], [-4,-1,4,-2,-3,2], [-4,4,-1,-2,2,-3], [-3,-2,-2,1,4,4], [-2,-3,2,4,1,-4], [-2,2,-3,4,-4,1]]
  witness: {rows: [1,6,-2,4,3,-5], columns: [6,1,2,3,4,5]}
  saut_order: "12"
  saut_generators: [[2,1,-3,5,4,-6], [1,3,2,4,6,5]]
  cardinality: "3840"
antisymmetric_subclasses: []
