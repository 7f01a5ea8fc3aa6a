format: 1
label: "6.45.5.13"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-3,-1,5,0,3,-1], [-3,5,-1,3,0,-1], [-1,0,3,1,-5,3], [-1,3,0,-5,1,3], [0,-1,-1,3,3,5]]
primitive: true
components: ["6.45.5.13"]
transpose: "6.45.5.13"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [2,-1,4,-3,-6,5], columns: [-3,-5,1,6,2,-4]}, {rows: [1,3,2,5,4,6], columns: [1,3,2,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-1,-1,0], [-3,-1,5,0,3,-1], [-3,5,-1,3,0,-1], [-1,0,3,1,-5,3], [-1,3,0,-5,1,3], [0,-1,-1,3,3,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,5,4,6]]
  cardinality: "11520"
- representative: [[-5,-3,-3,-1,-1,0], [-3,5,-1,0,3,-1], [-3,-1,5,3,0,-1], [-1,0,3,-5,1,3], [-1,3,0,1,-5,3], [0,-1,-1,3,3,5]]
  witness: {rows: [1,2,3,5,4,6], columns: [1,3,2,4,5,6]}
  saut_order: "12"
  saut_generators: [[4,-6,-3,1,-5,-2], [1,3,2,5,4,6]]
  cardinality: "3840"
- representative: [[-3,-5,-3,-1,-1,0], [-5,3,1,-3,0,-1], [-3,1,0,5,-1,3], [-1,-3,5,0,3,1], [-1,0,-1,3,3,-5], [0,-1,3,1,-5,-3]]
  witness: {rows: [1,-2,-4,3,6,5], columns: [3,1,2,5,4,-6]}
  saut_order: "4"
  saut_generators: [[6,5,-3,-4,2,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[0,-5,-3,-3,-1,-1], [-5,0,-1,-1,3,3], [-3,-1,0,3,-5,1], [-3,-1,3,0,1,-5], [-1,3,-5,1,0,-3], [-1,3,1,-5,-3,0]]
  witness: {rows: [1,6,5,4,-2,-3], columns: [-6,1,3,2,4,5]}
  saut_order: "12"
  saut_generators: [[3,5,1,-4,2,-6], [1,2,4,3,6,5]]
  cardinality: "3840"
antisymmetric_subclasses: []
