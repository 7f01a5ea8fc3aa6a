format: 1
label: "8.21.4.27"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,0,0], [-2,1,1,1,2,3,-1,0], [-1,2,2,2,0,-2,2,0], [0,-3,0,3,-1,1,1,0], [0,-2,3,-1,1,-1,-1,-2], [0,-1,-1,-1,3,0,3,0], [0,-1,1,0,1,-1,-1,4], [0,0,-2,2,2,-2,-2,-1]]
primitive: true
components: ["8.21.4.27"]
transpose: "8.21.4.17"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,5,8,-6,-2,4,1,-3], columns: [8,5,-6,-7,-2,3,4,-1]}]
transpose_witness: {rows: [1,4,3,2,5,6,7,-8], columns: [1,2,3,-4,-8,6,5,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
