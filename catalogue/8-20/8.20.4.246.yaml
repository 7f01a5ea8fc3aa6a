format: 1
label: "8.20.4.246"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-2,4,0,0,0,0,0,0], [0,0,-4,-1,-1,-1,-1,0], [0,0,-2,2,2,2,2,0], [0,0,0,-3,-1,1,3,0], [0,0,0,-2,2,2,-2,-2], [0,0,0,-1,1,1,-1,4], [0,0,0,-1,3,-3,1,0]]
primitive: false
components: ["2.20.4.1", "6.20.4.2"]
transpose: "8.20.4.245"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.58"
  structure: "C4 x ((C4 x C2) : C2)"
  generators: [{rows: [1,2,7,-6,8,4,-3,-5], columns: [1,2,-8,-5,4,7,-6,3]}, {rows: [1,2,7,-6,-5,-4,3,-8], columns: [1,2,-8,7,-5,-6,4,-3]}, {rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
