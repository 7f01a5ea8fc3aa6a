format: 1
label: "8.20.3.162"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-3,2,2,-1,1,1,0,0], [-1,-1,-1,3,2,2,0,0], [-1,1,1,3,-2,-2,0,0], [0,-2,2,0,-1,1,-3,-1], [0,-2,2,0,-1,1,3,1], [0,-1,1,0,2,-2,-1,3], [0,-1,1,0,2,-2,1,-3]]
primitive: true
components: ["8.20.3.162"]
transpose: "8.20.3.96"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.206"
  structure: "(C2 x ((C4 x C2) : C2)) : C2"
  generators: [{rows: [5,-6,7,-8,1,-2,3,-4], columns: [7,2,-3,8,5,-6,1,4]}, {rows: [3,4,-1,-2,-7,-8,5,6], columns: [-4,-6,-5,1,3,2,8,-7]}, {rows: [2,1,4,3,5,6,7,8], columns: [1,-3,-2,4,-6,-5,7,8]}, {rows: [-1,-2,-3,-4,5,6,7,8], columns: [-1,-3,-2,-4,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
