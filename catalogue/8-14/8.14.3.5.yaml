format: 1
label: "8.14.3.5"
order: 8
weight: 14
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,0,0], [-2,0,1,1,2,2,0,0], [-1,3,1,1,-1,-1,0,0], [0,-2,2,2,-1,-1,0,0], [0,0,-2,2,-1,1,-2,0], [0,0,-1,1,-1,1,3,-1], [0,0,-1,1,1,-1,1,3], [0,0,-1,1,2,-2,0,-2]]
primitive: true
components: ["8.14.3.5"]
transpose: "8.14.3.2"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-6,5,-7,-8,-2,1,3,4], columns: [7,-8,6,-5,4,-3,-1,2]}, {rows: [-3,4,1,-2,8,7,-6,-5], columns: [2,-1,-5,-6,3,4,8,-7]}, {rows: [-1,-2,-3,-4,5,6,7,8], columns: [-1,-2,-4,-3,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
