format: 1
label: "8.25.3.107"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-2,1,1,-1,-1,3,-2,-2], [-2,2,0,-2,2,0,0,3], [-2,2,0,2,-2,0,3,0], [-1,-1,-1,3,3,2,0,0], [-1,-1,3,-1,2,-1,2,-2], [-1,-1,3,2,-1,-1,-2,2], [-1,2,-1,1,1,-3,-2,-2]]
primitive: true
components: ["8.25.3.107"]
transpose: "8.25.3.106"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [5,6,-4,3,-1,-2,8,-7], columns: [-5,-4,-6,2,1,3,8,-7]}, {rows: [1,2,4,3,5,7,6,8], columns: [1,2,3,5,4,6,8,7]}]
transpose_witness: {rows: [3,4,-7,8,-6,-1,-2,-5], columns: [-7,-6,1,-2,8,5,3,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
