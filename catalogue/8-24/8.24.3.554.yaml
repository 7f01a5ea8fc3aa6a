format: 1
label: "8.24.3.554"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,0,-1,1,-2,0,0], [-1,-1,0,3,3,0,-2,0], [-1,-1,3,-1,1,1,1,-3], [-1,-1,3,1,-1,-1,1,3], [-1,1,-1,1,1,3,3,1], [-1,1,0,3,-3,0,0,-2], [-1,1,1,-1,-1,3,-3,1]]
primitive: true
components: ["8.24.3.554"]
transpose: "8.24.3.554"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,7,-1,6,-8,-4,-2,5], columns: [-4,-5,7,1,2,8,-3,-6]}, {rows: [2,1,7,8,6,5,3,4], columns: [1,-2,6,4,-5,3,8,7]}, {rows: [-1,2,-3,-5,-4,8,7,6], columns: [-2,-1,-3,-5,-4,6,-7,8]}]
transpose_witness: {rows: [3,8,7,-1,-2,4,-6,-5], columns: [-5,-4,1,-8,6,7,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
