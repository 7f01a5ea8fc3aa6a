format: 1
label: "6.20.4.1"
order: 6
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0], [-1,2,-3,-2,-1,-1], [-1,2,-1,2,1,3], [-1,2,1,2,1,-3], [-1,2,3,-2,-1,1], [0,0,0,-2,4,0]]
primitive: true
components: ["6.20.4.1"]
transpose: "6.20.4.2"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,3,-2,-5,4,-1], columns: [-5,4,-6,-2,1,3]}, {rows: [-6,2,-4,-3,5,-1], columns: [5,-4,3,-2,1,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
