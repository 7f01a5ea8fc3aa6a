format: 1
label: "8.16.3.238"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1], [-2,0,0,0,0,2,2,2], [-1,-1,1,1,3,-1,-1,1], [-1,1,1,1,1,1,1,-3], [-1,3,1,1,-1,-1,-1,1], [0,-2,2,2,-2,0,0,0], [0,0,-2,2,0,-2,2,0], [0,0,-2,2,0,2,-2,0]]
primitive: true
components: ["8.16.3.238"]
transpose: "8.16.3.229"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.60"
  structure: "(C2 x ((C4 x C2) : C2)) : C2"
  generators: [{rows: [3,-6,-1,-5,4,2,7,-8], columns: [-5,-8,6,7,1,-4,-3,2]}, {rows: [1,2,3,4,5,6,8,7], columns: [1,2,3,4,5,7,6,8]}, {rows: [1,2,5,4,3,6,7,8], columns: [1,5,3,4,2,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
