format: 1
label: "6.50.5.2"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-5,0,0,0,0], [-4,4,-4,-1,-1,0], [-2,2,3,2,2,-5], [-2,2,5,-2,-2,3], [-1,1,0,4,4,4], [0,0,0,-5,5,0]]
primitive: true
components: ["6.50.5.2"]
transpose: "6.50.5.7"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,-5,4,-3,2,1], columns: [4,-5,6,2,-1,-3]}, {rows: [1,2,3,4,5,-6], columns: [1,2,3,5,4,6]}]
transpose_witness: {rows: [3,6,-4,-5,-1,2], columns: [-4,2,-3,-5,-6,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
