format: 1
label: "8.10.3.4"
order: 8
weight: 10
max_entry: 3
representative: [[-3,-1,0,0,0,0,0,0], [-1,3,0,0,0,0,0,0], [0,0,-2,-2,-1,-1,0,0], [0,0,-2,2,-1,1,0,0], [0,0,-1,0,2,0,-2,-1], [0,0,-1,0,2,0,2,1], [0,0,0,-1,0,2,-1,2], [0,0,0,-1,0,2,1,-2]]
primitive: false
components: ["2.10.3.1", "6.10.2.2"]
transpose: "8.10.3.5"
cardinality: "554906419200"
automorphism_group:
  order: "192"
  id: "192.969"
  structure: "C4 x (A4 : C4)"
  generators: [{rows: [1,2,-5,-6,3,4,8,-7], columns: [1,2,5,-7,-3,-8,4,6]}, {rows: [1,2,3,-4,7,8,6,5], columns: [1,2,4,3,6,5,-8,7]}, {rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
