format: 1
label: "8.20.3.71"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,1,1,2,-2,-2,-1,-1], [-2,1,1,2,2,2,1,1], [-1,1,3,-3,0,0,0,0], [-1,2,-2,-1,-1,-1,2,2], [-1,2,-2,-1,1,1,-2,-2], [0,0,0,0,-3,3,-1,1], [0,0,0,0,-1,1,3,-3]]
primitive: true
components: ["8.20.3.71"]
transpose: "8.20.3.111"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [-4,5,6,1,-2,-3,8,-7], columns: [3,-4,-1,2,-7,-8,5,6]}, {rows: [1,-6,-5,-4,-2,-3,8,-7], columns: [2,1,4,3,-7,-8,5,6]}, {rows: [1,2,3,4,5,6,-7,-8], columns: [1,2,3,4,6,5,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
