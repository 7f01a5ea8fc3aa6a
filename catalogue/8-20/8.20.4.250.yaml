format: 1
label: "8.20.4.250"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-2,4,0,0,0,0,0,0], [0,0,-3,-3,-1,-1,0,0], [0,0,-3,3,-1,1,0,0], [0,0,-1,0,3,0,-3,-1], [0,0,-1,0,3,0,3,1], [0,0,0,-1,0,3,-1,3], [0,0,0,-1,0,3,1,-3]]
primitive: false
components: ["2.20.4.1", "6.20.3.1"]
transpose: "8.20.4.251"
cardinality: "554906419200"
automorphism_group:
  order: "192"
  id: "192.969"
  structure: "C4 x (A4 : C4)"
  generators: [{rows: [1,2,-5,-6,3,4,8,-7], columns: [1,2,5,-7,-3,-8,4,6]}, {rows: [1,2,3,-4,7,8,6,5], columns: [1,2,4,3,6,5,-8,7]}, {rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
