format: 1
label: "8.24.3.709"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,0,1,1,1,2,2,2], [-1,1,-2,2,3,-2,-1,0], [-1,1,2,3,-2,0,-2,-1], [-1,1,3,-2,2,-1,0,-2], [-1,2,-2,-1,0,3,-1,-2], [-1,2,-1,0,-2,-2,3,-1], [-1,2,0,-2,-1,-1,-2,3]]
primitive: true
components: ["8.24.3.709"]
transpose: "8.24.3.708"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,4,5,3,7,8,6], columns: [1,2,5,3,4,7,8,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
