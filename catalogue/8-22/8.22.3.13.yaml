format: 1
label: "8.22.3.13"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,2,-1,1,1,2,-1,-1], [-1,0,1,-1,3,0,1,3], [-1,0,3,2,0,-2,-2,0], [-1,1,1,1,-3,1,2,2], [-1,2,1,-2,0,-2,2,-2], [0,-2,2,1,1,2,2,-2], [0,0,-2,3,1,-2,2,0]]
primitive: true
components: ["8.22.3.13"]
transpose: "8.22.3.17"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,5,1,-8,-2,-7,6,4], columns: [5,8,-4,3,-1,7,-6,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
