format: 1
label: "7.36.6.35"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-4,-4,-2,0,0,0], [0,-4,4,0,-2,0,0], [0,-1,-1,4,0,-3,-3], [0,-1,-1,4,0,3,3], [0,-1,1,0,4,-3,3], [0,-1,1,0,4,3,-3]]
primitive: false
components: ["1.36.6.1", "6.36.4.2"]
transpose: "7.36.6.38"
cardinality: "6502809600"
automorphism_group:
  order: "64"
  id: "64.202"
  structure: "C2 x ((C2 x C2 x C2 x C2) : C2)"
  generators: [{rows: [1,3,2,6,7,4,5], columns: [1,2,-3,5,4,6,-7]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,-7,-6]}, {rows: [1,-2,3,-4,-5,6,7], columns: [1,-3,-2,-4,5,-7,-6]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,4,6,7,-2,-3,5], columns: [1,-5,-4,2,-7,6,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
