format: 1
label: "8.16.3.89"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,1,1,2,-2,-1,0], [-1,0,0,3,0,2,1,-1], [-1,2,0,0,-1,1,0,3], [-1,2,1,-2,0,1,1,-2], [0,-1,0,-1,3,2,0,1], [0,-1,2,0,0,-1,3,1], [0,-1,3,0,-1,1,-2,0]]
primitive: true
components: ["8.16.3.89"]
transpose: "8.16.3.68"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,5,1,6,-2,-4,-8,7], columns: [4,6,7,-1,-8,-2,-3,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
