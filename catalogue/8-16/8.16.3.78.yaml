format: 1
label: "8.16.3.78"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,0,2,2,-1,-1,-1], [-1,1,1,-1,1,-1,1,3], [-1,1,2,1,-2,0,2,-1], [-1,2,0,-1,0,3,-1,0], [0,-2,3,0,1,1,-1,0], [0,-1,-1,2,1,2,2,1], [0,0,0,-2,2,0,2,-2]]
primitive: true
components: ["8.16.3.78"]
transpose: "8.16.3.98"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [6,4,3,-7,-1,-5,-2,8], columns: [-3,2,-6,-5,7,1,-4,8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
