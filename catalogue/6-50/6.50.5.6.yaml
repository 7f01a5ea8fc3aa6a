format: 1
label: "6.50.5.6"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-3,0,0,0], [-5,4,3,0,0,0], [0,-3,4,-4,-3,0], [0,-3,4,4,3,0], [0,0,0,-3,4,-5], [0,0,0,-3,4,5]]
primitive: true
components: ["6.50.5.6"]
transpose: "6.50.5.3"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.27"
  structure: "(C2 x C2 x C2 x C2) : C2"
  generators: [{rows: [5,-6,-3,4,1,-2], columns: [6,-5,4,3,-2,1]}, {rows: [2,1,-4,-3,5,6], columns: [1,-2,-3,4,5,6]}, {rows: [-1,-2,-4,-3,5,6], columns: [-1,-2,-3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
