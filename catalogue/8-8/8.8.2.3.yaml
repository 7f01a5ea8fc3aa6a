format: 1
label: "8.8.2.3"
order: 8
weight: 8
max_entry: 2
representative: [[-2,-2,0,0,0,0,0,0], [-1,1,-2,-1,-1,0,0,0], [-1,1,0,1,1,-2,0,0], [-1,1,1,-1,1,1,-1,-1], [-1,1,1,1,-1,1,1,1], [0,0,-1,0,2,1,1,1], [0,0,-1,2,0,1,-1,-1], [0,0,0,0,0,0,-2,2]]
primitive: true
components: ["8.8.2.3"]
transpose: "8.8.2.6"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.60"
  structure: "(C2 x ((C4 x C2) : C2)) : C2"
  generators: [{rows: [8,6,-7,5,-4,-2,3,1], columns: [-8,7,-5,-6,3,4,1,-2]}, {rows: [1,-2,-3,-5,-4,-7,-6,8], columns: [2,1,-3,-5,-4,-6,7,8]}, {rows: [1,2,3,4,5,6,7,-8], columns: [1,2,3,4,5,6,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
