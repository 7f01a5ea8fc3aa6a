format: 1
label: "6.34.4.5"
order: 6
weight: 34
max_entry: 4
representative: [[-4,-4,-1,-1,0,0], [-3,3,0,0,-4,0], [-2,2,-2,2,3,-3], [-2,2,2,-2,3,3], [-1,-1,4,4,0,0], [0,0,-3,3,0,4]]
primitive: true
components: ["6.34.4.5"]
transpose: "6.34.4.6"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-5,6,3,-4,1,2], columns: [3,4,-2,-1,-6,-5]}, {rows: [1,-2,-4,-3,5,6], columns: [2,1,3,4,-5,6]}]
transpose_witness: {rows: [5,1,-2,6,3,-4], columns: [2,-4,-3,1,5,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
