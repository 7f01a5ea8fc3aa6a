format: 1
label: "8.25.4.192"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,2,-2,1,1,1,3,-1], [-1,-1,1,0,2,4,-1,1], [-1,1,1,2,3,-2,-2,-1], [-1,1,1,3,-2,0,0,3], [-1,1,3,0,-2,1,0,-3], [-1,2,2,-3,1,-1,1,2], [0,-3,2,1,1,-1,3,0]]
primitive: true
components: ["8.25.4.192"]
transpose: "8.25.4.223"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
