format: 1
label: "6.20.3.5"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0], [-2,2,-1,1,-3,-1], [-2,2,1,-1,1,3], [-1,-1,3,3,0,0], [-1,1,-2,2,3,-1], [-1,1,2,-2,1,-3]]
primitive: true
components: ["6.20.3.5"]
transpose: "6.20.3.3"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-4,5,-6,1,2,-3], columns: [3,4,-2,-1,-5,6]}, {rows: [1,3,2,4,6,5], columns: [1,2,4,3,-6,-5]}]
transpose_witness: {rows: [5,1,-2,6,3,-4], columns: [2,-5,-6,-3,1,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
