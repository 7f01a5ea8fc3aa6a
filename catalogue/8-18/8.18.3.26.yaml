format: 1
label: "8.18.3.26"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-3,2,2,1,0,0,0,0], [0,-2,1,2,-2,-2,-1,0], [0,-2,1,2,2,2,1,0], [0,-1,2,-2,-2,1,2,0], [0,-1,2,-2,2,-1,-2,0], [0,0,0,0,-1,2,-2,-3], [0,0,0,0,-1,2,-2,3]]
primitive: true
components: ["8.18.3.26"]
transpose: "8.18.3.3"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.202"
  structure: "C2 x ((C2 x C2 x C2 x C2) : C2)"
  generators: [{rows: [7,-8,-3,4,5,-6,1,-2], columns: [8,-6,7,5,4,-2,3,1]}, {rows: [2,1,-3,-4,-5,-6,-7,-8], columns: [1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,-5,-6,-3,-4,-7,-8], columns: [1,3,2,4,-5,7,6,-8]}, {rows: [1,2,4,3,6,5,-7,-8], columns: [1,2,3,4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
