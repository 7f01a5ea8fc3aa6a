format: 1
label: "8.24.3.81"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,1,1,3,-1,-1,-1], [-1,0,1,3,-2,-2,1,2], [-1,0,2,1,-2,3,-2,-1], [-1,0,3,-3,0,0,1,2], [-1,1,-1,1,1,3,3,1], [-1,2,0,-1,-2,-1,2,-3], [-1,3,-2,-1,-1,0,-2,2]]
primitive: true
components: ["8.24.3.81"]
transpose: "8.24.3.46"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [2,1,3,4,5,-7,8,-6], columns: [1,-8,-7,-6,-2,3,4,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
