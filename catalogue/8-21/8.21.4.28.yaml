format: 1
label: "8.21.4.28"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,0,0], [-2,1,1,1,2,3,-1,0], [-1,2,2,2,0,-2,2,0], [0,-3,0,3,-1,1,1,0], [0,-2,3,-1,1,-1,-1,-2], [0,-1,-1,1,3,-2,-1,2], [0,-1,1,-2,1,1,3,2], [0,0,-2,0,2,0,2,-3]]
primitive: true
components: ["8.21.4.28"]
transpose: "8.21.4.14"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,4,3,2,5,6,7,-8], columns: [1,2,3,-4,7,-6,5,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
