format: 1
label: "8.24.3.515"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-1,0,-2,-1,-1], [-1,-2,3,1,2,1,0,2], [-1,0,1,3,-2,1,2,-2], [-1,1,-2,3,1,-2,0,2], [-1,1,-1,-1,3,1,3,-1], [-1,1,-1,1,1,3,-3,-1], [-1,2,0,-1,-2,2,1,3]]
primitive: true
components: ["8.24.3.515"]
transpose: "8.24.3.127"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [7,-6,-4,3,-2,1,8,-5], columns: [7,-6,-4,-8,2,-5,3,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
