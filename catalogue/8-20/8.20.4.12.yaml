format: 1
label: "8.20.4.12"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-3,-2,-1,-1,0,0], [-1,2,0,0,2,3,-1,-1], [-1,2,1,1,0,0,2,3], [-1,2,2,1,-1,-2,-1,-2], [0,0,-2,3,1,-1,-2,1], [0,0,-1,1,2,-1,3,-2], [0,0,-1,2,-3,2,1,-1]]
primitive: true
components: ["8.20.4.12"]
transpose: "8.20.4.46"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,3,4,2,5,8,-6,-7], columns: [1,2,-6,-5,7,8,-4,-3]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
