format: 1
label: "8.18.3.10"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-2,-2,-1,-1,0,0], [-1,1,-2,2,2,2,0,0], [-1,1,1,2,-1,-1,-3,0], [-1,1,1,2,-1,-1,3,0], [-1,1,2,-1,1,1,0,-3], [-1,1,2,-1,1,1,0,3], [0,0,0,0,-3,3,0,0]]
primitive: true
components: ["8.18.3.10"]
transpose: "8.18.3.10"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.60"
  structure: "(C2 x ((C4 x C2) : C2)) : C2"
  generators: [{rows: [8,3,-2,6,7,-4,-5,1], columns: [-6,5,-4,3,1,-2,8,-7]}, {rows: [1,2,3,5,4,6,7,8], columns: [1,2,3,4,5,6,-7,8]}, {rows: [1,2,3,4,5,6,7,-8], columns: [1,2,3,4,6,5,7,8]}]
transpose_witness: {rows: [7,4,3,-5,-6,-1,2,8], columns: [-5,4,2,-3,6,7,-8,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
