format: 1
label: "6.20.4.2"
order: 6
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0], [-2,2,2,2,2,0], [0,-3,-1,1,3,0], [0,-2,2,2,-2,-2], [0,-1,1,1,-1,4], [0,-1,3,-3,1,0]]
primitive: true
components: ["6.20.4.2"]
transpose: "6.20.4.1"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-5,4,-6,-2,1,3], columns: [6,3,-2,-5,4,-1]}, {rows: [5,-4,3,-2,1,6], columns: [-6,2,-4,-3,5,-1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
