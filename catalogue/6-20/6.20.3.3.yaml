format: 1
label: "6.20.3.3"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0], [-2,1,1,2,-3,-1], [-2,1,1,2,3,1], [-1,1,3,-3,0,0], [-1,2,-2,-1,-1,3], [-1,2,-2,-1,1,-3]]
primitive: true
components: ["6.20.3.3"]
transpose: "6.20.3.5"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-1,5,6,4,3,2], columns: [-2,-1,-4,-3,-6,5]}, {rows: [-4,2,3,-1,-6,-5], columns: [-4,3,2,-1,5,6]}]
transpose_witness: {rows: [5,1,-4,6,-2,-3], columns: [2,-3,5,-6,1,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
