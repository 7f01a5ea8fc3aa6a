format: 1
label: "8.23.4.35"
order: 8
weight: 23
max_entry: 4
representative: [[-4,-2,-1,-1,-1,0,0,0], [-2,2,0,1,3,-2,-1,0], [-1,1,2,0,0,0,4,-1], [-1,1,2,0,0,3,-2,-2], [-1,2,0,2,-2,1,0,3], [0,-2,-1,3,2,2,1,0], [0,-2,3,2,-1,-2,-1,0], [0,-1,2,-2,2,1,0,3]]
primitive: true
components: ["8.23.4.35"]
transpose: "8.23.4.36"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [7,3,-1,2,-8,-6,-5,-4], columns: [-3,4,2,-6,7,-8,1,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
