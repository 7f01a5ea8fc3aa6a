format: 1
label: "6.50.6.43"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-3,-1,4,4,2,2], [-2,6,1,1,-2,-2], [-1,3,-2,-2,4,4], [0,0,-5,5,0,0], [0,0,0,0,-5,5]]
primitive: true
components: ["6.50.6.43"]
transpose: "6.50.6.29"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,4,-1,-2,6,5], columns: [-2,1,5,6,-4,-3]}, {rows: [1,2,3,4,5,-6], columns: [1,2,3,4,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
