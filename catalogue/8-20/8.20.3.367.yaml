format: 1
label: "8.20.3.367"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,0,1,2,3,-1,-1], [-2,1,3,0,-2,0,-1,1], [-1,0,0,3,1,-1,2,2], [-1,1,1,-2,3,-2,0,0], [-1,3,-1,0,-1,0,2,-2], [0,-2,2,-1,0,1,3,-1], [0,-1,1,2,0,-2,-1,-3]]
primitive: true
components: ["8.20.3.367"]
transpose: "8.20.3.392"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.4"
  structure: "C4 : C4"
  generators: [{rows: [3,7,-1,8,-6,5,-2,-4], columns: [-3,5,1,-8,-2,7,-6,4]}, {rows: [2,-8,-5,7,-4,-1,3,6], columns: [-6,1,-5,7,-4,8,3,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
