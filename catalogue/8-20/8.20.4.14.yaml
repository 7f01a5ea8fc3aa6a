format: 1
label: "8.20.4.14"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-3,-2,-1,-1,0,0], [-1,2,0,1,0,3,-2,-1], [-1,2,1,0,2,0,1,3], [-1,2,2,1,-1,-2,1,-2], [0,0,-2,2,1,1,3,-1], [0,0,-1,1,3,-2,-2,-1], [0,0,-1,3,-2,-1,-1,2]]
primitive: true
components: ["8.20.4.14"]
transpose: "8.20.4.48"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,3,4,2,5,-7,-8,6], columns: [1,2,-6,7,-4,8,-5,-3]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
