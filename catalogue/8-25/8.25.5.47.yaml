format: 1
label: "8.25.5.47"
order: 8
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0], [0,-3,1,2,-1,0,3,-1], [0,-2,3,0,-1,1,-3,1], [0,-1,-1,0,2,3,1,3], [0,-1,0,2,3,-3,-1,1], [0,-1,1,-2,3,1,0,-3], [0,0,-2,3,0,2,-2,-2]]
primitive: false
components: ["1.25.5.1", "7.25.3.3"]
transpose: "8.25.5.48"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.10"
  structure: "C4 x C2 x C2"
  generators: [{rows: [1,6,7,5,-4,-3,-2,-8], columns: [1,-5,6,-4,2,7,-8,-3]}, {rows: [1,3,2,4,5,7,6,-8], columns: [1,2,-7,-4,5,8,-3,6]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-1,2,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,3,-7,-2,6,8,-5,4], columns: [1,-4,2,8,5,-7,-3,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
