format: 1
label: "6.18.4.2"
order: 6
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0], [-1,2,2,-2,-2,-1], [-1,2,2,2,2,1], [0,-3,3,0,0,0], [0,0,0,-3,3,0], [0,0,0,-1,-1,4]]
primitive: true
components: ["6.18.4.2"]
transpose: "6.18.4.1"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.27"
  structure: "(C2 x C2 x C2 x C2) : C2"
  generators: [{rows: [6,-2,3,5,4,1], columns: [-6,4,5,2,3,-1]}, {rows: [1,2,3,-4,5,6], columns: [1,3,2,4,5,6]}, {rows: [-1,-3,-2,-4,5,6], columns: [-1,-2,-3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
