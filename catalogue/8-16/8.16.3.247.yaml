format: 1
label: "8.16.3.247"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1], [-1,-2,-1,0,1,1,2,2], [-1,-1,2,1,1,2,-2,0], [-1,0,2,2,-1,-2,1,1], [-1,1,-1,2,2,0,1,-2], [-1,1,2,-2,0,1,2,-1], [-1,2,-1,1,-2,2,0,1], [-1,2,0,-1,2,-1,-1,2]]
primitive: true
components: ["8.16.3.247"]
transpose: "8.16.3.249"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,5,6,3,7,4,2,8], columns: [1,8,3,6,2,7,4,5]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
