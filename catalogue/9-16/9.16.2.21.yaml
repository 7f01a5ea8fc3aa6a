format: 1
label: "9.16.2.21"
order: 9
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-2,0,0,0,0,0], [-2,0,0,2,-2,-2,0,0,0], [-2,0,2,0,0,2,-2,0,0], [-2,2,0,0,2,0,2,0,0], [0,-2,0,2,0,2,2,0,0], [0,-1,0,1,2,-1,-1,-2,-2], [0,-1,0,1,2,-1,-1,2,2], [0,-1,2,-1,0,-1,1,-2,2], [0,-1,2,-1,0,-1,1,2,-2]]
primitive: true
components: ["9.16.2.21"]
transpose: "9.16.2.4"
cardinality: "539369039462400"
automorphism_group:
  order: "64"
  id: "64.202"
  structure: "C2 x ((C2 x C2 x C2 x C2) : C2)"
  generators: [{rows: [2,1,4,3,-5,8,9,6,7], columns: [1,6,5,-4,3,2,-7,8,-9]}, {rows: [-1,-4,-3,-2,5,6,7,-8,-9], columns: [-1,-4,-3,-2,5,7,6,9,8]}, {rows: [1,2,3,4,5,7,6,8,9], columns: [1,2,3,4,5,6,7,-9,-8]}, {rows: [1,4,3,2,-5,-6,-7,8,9], columns: [1,4,3,2,-5,-7,-6,-9,-8]}]
transpose_witness: {rows: [8,9,5,-2,-6,-7,4,3,1], columns: [-7,6,-9,8,2,-4,-1,-5,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
