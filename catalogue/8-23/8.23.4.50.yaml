format: 1
label: "8.23.4.50"
order: 8
weight: 23
max_entry: 4
representative: [[-4,-2,-1,-1,-1,0,0,0], [-2,3,0,0,2,-2,-1,-1], [-1,0,0,2,2,2,-1,3], [-1,1,0,2,0,2,3,-2], [-1,1,4,0,-2,0,0,1], [0,-2,1,3,0,-1,-2,-2], [0,-2,2,-1,3,-1,2,0], [0,0,-1,2,-1,-3,2,2]]
primitive: true
components: ["8.23.4.50"]
transpose: "8.23.4.53"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,7,6,-8,-1,-3,-2,4], columns: [-3,5,1,-8,-2,-7,6,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
