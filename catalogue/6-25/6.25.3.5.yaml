format: 1
label: "6.25.3.5"
order: 6
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1], [-3,1,3,-1,-1,2], [-2,3,-3,1,1,1], [-1,-2,1,3,3,1], [-1,1,1,-2,3,-3], [-1,1,1,3,-2,-3]]
primitive: true
components: ["6.25.3.5"]
transpose: "6.25.3.4"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [5,4,-6,-2,-1,3], columns: [-5,6,4,-3,1,-2]}, {rows: [3,-2,1,-4,-5,-6], columns: [3,-2,1,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
