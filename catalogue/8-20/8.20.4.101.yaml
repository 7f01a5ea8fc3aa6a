format: 1
label: "8.20.4.101"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-2,2,2,2,-1,-1,-1], [-1,1,0,0,3,1,2,2], [-1,2,2,2,-2,-1,1,1], [-1,3,0,0,1,1,-2,-2], [0,-1,1,1,-1,4,0,0], [0,0,-3,3,0,0,-1,1], [0,0,-1,1,0,0,3,-3]]
primitive: true
components: ["8.20.4.101"]
transpose: "8.20.4.89"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,5,6,-7,-8], columns: [1,2,4,3,5,6,8,7]}, {rows: [6,-4,3,-2,5,1,-7,-8], columns: [-6,2,-3,-4,5,-1,8,7]}, {rows: [1,4,5,2,3,6,7,8], columns: [1,5,3,4,2,6,-8,-7]}, {rows: [-6,4,-3,2,-5,-1,7,8], columns: [6,-2,3,4,-5,1,-8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
