format: 1
label: "8.20.3.17"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-3,3,0,0,-1,-1,0,0], [-1,-1,3,3,0,0,0,0], [-1,1,0,0,3,3,0,0], [0,0,-2,2,-1,1,-3,-1], [0,0,-2,2,1,-1,1,3], [0,0,-1,1,-2,2,3,-1], [0,0,-1,1,2,-2,1,-3]]
primitive: true
components: ["8.20.3.17"]
transpose: "8.20.3.14"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.27"
  structure: "(C2 x C2 x C2 x C2) : C2"
  generators: [{rows: [2,1,4,3,7,-8,5,-6], columns: [1,-2,5,6,3,4,-7,8]}, {rows: [1,2,3,4,6,5,8,7], columns: [1,2,3,4,6,5,-8,-7]}, {rows: [1,-2,3,-4,5,6,7,8], columns: [2,1,3,4,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
