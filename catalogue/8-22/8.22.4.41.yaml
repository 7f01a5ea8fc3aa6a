format: 1
label: "8.22.4.41"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-2,-1,-1,0,0,0,0], [-2,4,0,0,-1,-1,0,0], [-1,-1,3,3,-1,-1,0,0], [-1,1,1,1,3,3,0,0], [0,0,-3,3,0,0,-2,0], [0,0,-1,1,-1,1,3,-3], [0,0,-1,1,1,-1,3,3], [0,0,0,0,-3,3,0,2]]
primitive: true
components: ["8.22.4.41"]
transpose: "8.22.4.39"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [2,-1,4,-3,8,-7,6,-5], columns: [-2,1,5,6,-3,-4,-8,7]}, {rows: [1,2,3,4,-5,-7,-6,8], columns: [1,2,4,3,5,6,-7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
