format: 1
label: "6.50.6.52"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-3,2,2,5,-2,2], [-2,2,2,-2,5,3], [-1,2,2,1,2,-6], [0,-5,5,0,0,0], [0,-3,-3,4,4,0]]
primitive: true
components: ["6.50.6.52"]
transpose: "6.50.6.38"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [4,-3,-2,1,5,-6], columns: [6,-3,-2,-5,-4,1]}, {rows: [-1,-2,-3,-4,5,-6], columns: [-1,-3,-2,-4,-5,-6]}, {rows: [1,2,3,4,-5,6], columns: [1,3,2,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
