format: 1
label: "8.18.3.3"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-2,-2,-1,-1,0,0], [-2,2,1,1,2,2,0,0], [-1,1,2,2,-2,-2,0,0], [0,0,-2,2,-2,2,-1,-1], [0,0,-2,2,1,-1,2,2], [0,0,-1,1,2,-2,-2,-2], [0,0,0,0,0,0,-3,3]]
primitive: true
components: ["8.18.3.3"]
transpose: "8.18.3.26"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.202"
  structure: "C2 x ((C2 x C2 x C2 x C2) : C2)"
  generators: [{rows: [8,6,-7,-5,4,-2,3,1], columns: [-8,7,-4,3,6,-5,1,-2]}, {rows: [1,3,2,4,5,-7,-6,8], columns: [1,2,-6,-5,-4,-3,7,8]}, {rows: [1,-2,-3,-4,5,6,7,8], columns: [2,1,-4,-3,-6,-5,7,8]}, {rows: [1,2,3,4,5,6,7,-8], columns: [1,2,3,4,5,6,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
