format: 1
label: "8.20.4.251"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-2,4,0,0,0,0,0,0], [0,0,-3,-3,-1,-1,0,0], [0,0,-3,3,0,0,-1,-1], [0,0,-1,-1,3,3,0,0], [0,0,-1,1,0,0,3,3], [0,0,0,0,-3,3,-1,1], [0,0,0,0,-1,1,3,-3]]
primitive: false
components: ["2.20.4.1", "6.20.3.2"]
transpose: "8.20.4.250"
cardinality: "554906419200"
automorphism_group:
  order: "192"
  id: "192.969"
  structure: "C4 x (A4 : C4)"
  generators: [{rows: [1,2,7,-5,8,3,6,-4], columns: [1,2,5,-6,-8,7,-4,-3]}, {rows: [1,2,5,7,-3,8,-4,-6], columns: [1,2,-6,-5,4,3,-8,7]}, {rows: [1,2,-3,4,-5,6,7,8], columns: [1,2,-4,-3,-6,-5,7,8]}, {rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
