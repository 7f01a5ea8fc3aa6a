format: 1
label: "8.16.3.123"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,1,1,2,-2,-1,0], [-1,1,-1,2,0,1,2,-2], [-1,1,1,0,0,3,-2,0], [-1,2,1,-1,-1,0,2,2], [0,-2,1,2,1,1,1,2], [0,-1,3,-1,0,0,1,-2], [0,0,-1,-2,3,1,1,0]]
primitive: true
components: ["8.16.3.123"]
transpose: "8.16.3.115"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [-8,-2,5,1,-6,3,-7,4], columns: [5,-4,-3,7,6,-1,2,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
