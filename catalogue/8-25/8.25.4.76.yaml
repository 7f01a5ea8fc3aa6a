format: 1
label: "8.25.4.76"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,2,2,0,-3,-2,0,0], [-1,-1,1,4,0,1,-2,-1], [-1,-1,3,0,2,0,3,-1], [-1,1,2,-2,2,1,-3,1], [-1,2,-1,2,2,-1,1,3], [-1,3,-1,0,0,3,1,-2], [0,-1,1,0,-2,3,1,3]]
primitive: true
components: ["8.25.4.76"]
transpose: "8.25.4.64"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [4,-7,-1,6,3,-2,-8,5], columns: [-3,-6,5,1,4,8,7,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
