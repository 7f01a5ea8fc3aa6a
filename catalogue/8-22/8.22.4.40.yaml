format: 1
label: "8.22.4.40"
order: 8
weight: 22
max_entry: 4
representative: [[-4,-2,-1,-1,0,0,0,0], [-2,4,0,0,-1,-1,0,0], [-1,-1,3,3,-1,-1,0,0], [-1,1,1,1,3,3,0,0], [0,0,-3,3,-1,1,-1,-1], [0,0,-1,1,0,0,2,4], [0,0,-1,1,3,-3,1,-1], [0,0,0,0,-1,1,4,-2]]
primitive: true
components: ["8.22.4.40"]
transpose: "8.22.4.38"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [8,6,7,-5,-4,2,3,1], columns: [-7,8,5,-6,3,-4,-1,2]}, {rows: [1,2,3,4,-5,-6,-7,-8], columns: [1,2,4,3,6,5,-7,-8]}, {rows: [-6,8,5,7,3,-1,4,2], columns: [8,7,-3,4,5,-6,2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
