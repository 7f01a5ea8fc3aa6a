format: 1
label: "6.50.6.25"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,-1,6,3,0,0], [-2,4,-1,2,-5,0], [-2,4,-1,2,5,0], [-1,2,2,-4,0,-5], [-1,2,2,-4,0,5]]
primitive: true
components: ["6.50.6.25"]
transpose: "6.50.6.39"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [2,-1,5,6,-4,-3], columns: [-3,-4,1,2,6,5]}, {rows: [1,2,4,3,5,6], columns: [1,2,3,4,-5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
