format: 1
label: "8.20.4.7"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-3,-2,-1,-1,0,0], [-1,2,-1,3,0,2,-1,0], [-1,2,2,-2,1,2,1,-1], [-1,2,2,1,0,-3,0,1], [0,0,-1,0,4,-1,-1,-1], [0,0,-1,1,1,0,4,1], [0,0,0,-1,1,1,-1,4]]
primitive: true
components: ["8.20.4.7"]
transpose: "8.20.4.39"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,3,5,4,2,7,-8,-6], columns: [1,2,-4,-6,7,3,-8,-5]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
