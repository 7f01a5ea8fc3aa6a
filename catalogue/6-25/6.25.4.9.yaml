format: 1
label: "6.25.4.9"
order: 6
weight: 25
max_entry: 4
representative: [[-4,-3,0,0,0,0], [-3,4,0,0,0,0], [0,0,-4,-2,-2,-1], [0,0,-2,-1,4,2], [0,0,-2,4,1,-2], [0,0,-1,2,-2,4]]
primitive: false
components: ["2.25.4.1", "4.25.4.2"]
transpose: "6.25.4.9"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.26"
  structure: "C4 x Q8"
  generators: [{rows: [1,2,-4,3,6,-5], columns: [1,2,5,6,-3,-4]}, {rows: [1,2,5,6,-3,-4], columns: [1,2,-4,3,6,-5]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,0,0,0,0], [-3,4,0,0,0,0], [0,0,-4,-2,-2,-1], [0,0,-2,-1,4,2], [0,0,-2,4,1,-2], [0,0,-1,2,-2,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-2,-2,-1,0,0], [-2,-1,4,2,0,0], [-2,4,1,-2,0,0], [-1,2,-2,4,0,0], [0,0,0,0,-3,-4], [0,0,0,0,-4,3]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,4,5,6,2,1]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,-5,-6], [-1,-2,-3,-4,5,6]]
  cardinality: "11520"
antisymmetric_subclasses: []
