format: 1
label: "8.16.3.86"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,1,1,2,-2,-1,0], [-1,0,0,3,0,2,1,-1], [-1,2,-1,-1,1,2,0,2], [-1,2,2,-1,-2,0,1,-1], [0,-1,1,-1,2,0,3,0], [0,-1,2,-1,1,2,-2,-1], [0,-1,2,1,-1,0,0,3]]
primitive: true
components: ["8.16.3.86"]
transpose: "8.16.3.64"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [8,4,-3,-7,-5,-1,2,6], columns: [-8,-3,5,-4,2,-6,1,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
