format: 1
label: "6.18.3.3"
order: 6
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0], [-3,2,2,1,0,0], [0,-3,2,2,-1,0], [0,-1,2,-2,3,0], [0,0,-1,2,2,-3], [0,0,-1,2,2,3]]
primitive: true
components: ["6.18.3.3"]
transpose: "6.18.3.1"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [5,-6,4,-3,-1,2], columns: [6,-5,-4,3,2,-1]}, {rows: [2,1,-3,-4,-5,-6], columns: [1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
