format: 1
label: "8.18.4.7"
order: 8
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0], [-1,1,3,-2,-1,-1,-1,0], [-1,3,1,2,1,1,1,0], [0,-2,2,2,-2,1,1,0], [0,-1,1,-1,2,-1,3,-1], [0,-1,1,-1,2,3,-1,1], [0,-1,1,2,2,-2,-2,0], [0,0,0,0,0,-1,1,4]]
primitive: true
components: ["8.18.4.7"]
transpose: "8.18.4.11"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-8,5,-6,-7,-2,3,4,1], columns: [8,-6,7,-5,4,2,-3,-1]}, {rows: [1,3,2,-4,-5,-6,-7,-8], columns: [1,3,2,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
