format: 1
label: "8.20.3.191"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,1,1,2,3,0,0], [-2,3,1,-2,0,0,-1,-1], [-1,0,1,3,0,-2,-2,-1], [-1,0,2,0,1,-2,3,1], [-1,2,-1,2,-2,1,1,2], [0,-1,2,-1,-1,0,-2,3], [0,-1,2,0,-3,1,1,-2]]
primitive: true
components: ["8.20.3.191"]
transpose: "8.20.3.179"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [8,-7,3,-4,-2,-5,-6,-1], columns: [-7,8,-6,3,4,-5,1,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
