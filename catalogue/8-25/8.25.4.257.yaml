format: 1
label: "8.25.4.257"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,1,1,2,-2], [-1,-1,0,0,2,3,1,3], [-1,-1,2,2,3,-2,1,-1], [-1,1,-1,4,-2,0,1,1], [-1,1,4,-1,-2,0,1,1], [-1,2,1,1,1,1,-4,0], [0,-2,1,1,-1,3,0,-3]]
primitive: true
components: ["8.25.4.257"]
transpose: "8.25.4.262"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,4,8,-2,7,-1,-5,-3], columns: [-3,5,1,-7,-2,-8,4,6]}, {rows: [1,2,3,4,6,5,7,8], columns: [1,2,4,3,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
