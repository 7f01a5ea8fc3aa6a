format: 1
label: "8.8.2.6"
order: 8
weight: 8
max_entry: 2
representative: [[-2,-1,-1,-1,-1,0,0,0], [-2,1,1,1,1,0,0,0], [0,-2,0,1,1,-1,-1,0], [0,-1,1,-1,1,0,2,0], [0,-1,1,1,-1,2,0,0], [0,0,-2,1,1,1,1,0], [0,0,0,-1,1,1,-1,-2], [0,0,0,-1,1,1,-1,2]]
primitive: true
components: ["8.8.2.6"]
transpose: "8.8.2.3"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.60"
  structure: "(C2 x ((C4 x C2) : C2)) : C2"
  generators: [{rows: [7,-8,-4,3,-6,5,2,-1], columns: [8,7,-6,-5,4,3,-2,1]}, {rows: [2,1,-6,4,5,-3,7,8], columns: [1,-3,-2,-5,-4,6,7,8]}, {rows: [-1,-2,-6,4,5,-3,7,8], columns: [-1,-3,-2,-5,-4,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
