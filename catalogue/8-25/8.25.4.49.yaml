format: 1
label: "8.25.4.49"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,1,2,2,-3,-1,-1,-1], [-1,-1,4,-2,1,0,1,1], [-1,1,0,2,0,3,1,3], [-1,1,0,2,3,-3,0,1], [-1,2,0,0,1,1,3,-3], [-1,3,0,-2,1,1,-3,0], [0,-2,1,2,2,2,-2,-2]]
primitive: true
components: ["8.25.4.49"]
transpose: "8.25.4.57"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [3,-4,7,8,5,-2,-1,-6], columns: [-3,1,-2,-8,5,4,-7,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
