format: 1
label: "8.20.3.386"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,-1,2,3,-1,0], [-2,2,1,2,-1,-1,-2,-1], [-1,0,0,2,2,-1,1,3], [-1,0,3,-1,-2,0,2,1], [-1,2,-1,0,1,0,3,-2], [0,-2,0,3,-1,2,1,-1], [0,-2,2,0,2,-2,0,-2]]
primitive: true
components: ["8.20.3.386"]
transpose: "8.20.3.365"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [6,5,-3,-2,4,7,-1,-8], columns: [-7,-2,8,1,-5,3,4,-6]}]
transpose_witness: {rows: [3,7,-5,8,-4,-1,2,6], columns: [-5,1,-8,-2,-3,6,-7,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
