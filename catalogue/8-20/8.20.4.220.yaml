format: 1
label: "8.20.4.220"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,1,2,2,-2,-2,-1], [-1,0,2,0,2,1,3,-1], [-1,2,0,2,0,-1,1,3], [-1,3,1,0,0,2,-2,-1], [0,-2,0,1,1,3,-1,2], [0,-1,3,1,-3,0,0,0], [0,0,-2,3,-1,1,1,-2]]
primitive: true
components: ["8.20.4.220"]
transpose: "8.20.4.202"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
