format: 1
label: "8.20.4.29"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-2,-2,-2,-1,-1,-1], [-1,2,-2,2,2,-1,1,1], [-1,2,2,-2,2,1,-1,1], [-1,2,2,2,-2,1,1,-1], [0,0,-2,0,0,4,0,0], [0,0,0,-2,0,0,4,0], [0,0,0,0,-2,0,0,4]]
primitive: true
components: ["8.20.4.29"]
transpose: "8.20.4.60"
cardinality: "554906419200"
automorphism_group:
  order: "192"
  id: "192.1493"
  structure: "(((C2 x C2 x C2) : (C2 x C2)) : C3) : C2"
  generators: [{rows: [6,4,5,-3,-2,-1,7,-8], columns: [-6,3,-2,4,-5,1,7,-8]}, {rows: [1,2,4,3,5,7,6,8], columns: [1,2,4,3,5,7,6,8]}, {rows: [1,2,3,5,4,6,8,7], columns: [1,2,3,5,4,6,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
