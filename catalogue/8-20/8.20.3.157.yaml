format: 1
label: "8.20.3.157"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-3,1,2,0,1,2,-1,0], [-1,1,2,0,-1,-2,3,0], [-1,2,-2,3,1,-1,0,0], [0,-2,1,1,2,-1,0,-3], [0,-2,1,3,-2,1,0,1], [0,-1,-1,0,2,2,3,1], [0,-1,1,0,2,-2,-1,3]]
primitive: true
components: ["8.20.3.157"]
transpose: "8.20.3.82"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,7,-8,-2,-4,-1,5,6], columns: [-7,-3,6,1,-2,5,-8,4]}, {rows: [2,1,4,3,-8,7,6,-5], columns: [1,-6,-3,7,-5,-2,4,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
