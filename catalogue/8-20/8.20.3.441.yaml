format: 1
label: "8.20.3.441"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,1,1,-1,1,2,-2,-2], [-2,1,2,1,-2,1,1,2], [-1,-1,2,2,1,-2,1,-2], [-1,1,-1,2,2,-1,-2,2], [-1,2,-1,-1,2,0,3,0], [0,-2,-1,2,1,3,1,0], [0,-2,2,-2,2,0,0,2]]
primitive: true
components: ["8.20.3.441"]
transpose: "8.20.3.443"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [-7,-2,4,5,-3,1,6,-8], columns: [6,-2,4,5,-3,7,-1,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
