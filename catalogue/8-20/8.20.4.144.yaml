format: 1
label: "8.20.4.144"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,4,-1,0,0], [-1,1,4,-1,0,-1,0,0], [-1,2,0,2,0,1,-3,-1], [-1,2,0,2,0,1,3,1], [0,-2,1,2,-1,0,-1,3], [0,-2,1,2,-1,0,1,-3], [0,-1,1,-1,1,4,0,0]]
primitive: true
components: ["8.20.4.144"]
transpose: "8.20.4.223"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [3,8,-1,6,7,-4,-5,-2], columns: [-3,4,1,-2,6,-5,-8,7]}, {rows: [1,2,3,5,4,7,6,8], columns: [1,2,3,4,5,6,-7,-8]}, {rows: [-8,2,3,-4,-5,7,6,-1], columns: [6,-4,3,-2,5,1,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
