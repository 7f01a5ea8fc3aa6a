format: 1
label: "6.34.5.11"
order: 6
weight: 34
max_entry: 5
representative: [[-5,-3,0,0,0,0], [-3,5,0,0,0,0], [0,0,-5,-2,-2,-1], [0,0,-2,-1,5,2], [0,0,-2,5,1,-2], [0,0,-1,2,-2,5]]
primitive: false
components: ["2.34.5.1", "4.34.5.1"]
transpose: "6.34.5.11"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.26"
  structure: "C4 x Q8"
  generators: [{rows: [1,2,-4,3,6,-5], columns: [1,2,5,6,-3,-4]}, {rows: [1,2,5,6,-3,-4], columns: [1,2,-4,3,6,-5]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,0,0,0,0], [-3,5,0,0,0,0], [0,0,-5,-2,-2,-1], [0,0,-2,-1,5,2], [0,0,-2,5,1,-2], [0,0,-1,2,-2,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-1,0,0], [-2,-1,5,2,0,0], [-2,5,1,-2,0,0], [-1,2,-2,5,0,0], [0,0,0,0,-3,-5], [0,0,0,0,-5,3]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,4,5,6,2,1]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,-5,-6], [-1,-2,-3,-4,5,6]]
  cardinality: "11520"
antisymmetric_subclasses: []
