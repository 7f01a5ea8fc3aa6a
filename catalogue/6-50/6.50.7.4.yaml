format: 1
label: "6.50.7.4"
order: 6
weight: 50
max_entry: 7
representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,-6,-3,-2,-1], [0,0,-3,6,-1,2], [0,0,-2,1,6,-3], [0,0,-1,-2,3,6]]
primitive: false
components: ["2.50.7.1", "4.50.6.2"]
transpose: "6.50.7.5"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.26"
  structure: "C4 x Q8"
  generators: [{rows: [1,2,6,-5,4,-3], columns: [1,2,-6,-5,4,3]}, {rows: [1,2,4,-3,-6,5], columns: [1,2,-4,3,-6,5]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
