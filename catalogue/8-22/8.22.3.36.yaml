format: 1
label: "8.22.3.36"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,0,1,1,2,2,-2,-2], [-2,2,-1,1,-2,2,0,2], [-1,0,1,3,0,-1,3,-1], [-1,0,2,-2,2,1,2,2], [-1,1,1,1,1,-3,-2,2], [-1,2,-3,-1,2,-1,1,-1], [-1,2,2,-2,-2,-1,0,-2]]
primitive: true
components: ["8.22.3.36"]
transpose: "8.22.3.45"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,8,5,1,-3,7,-6,-2], columns: [4,7,-6,-1,-8,3,-2,5]}]
transpose_witness: {rows: [2,1,5,6,4,3,-8,7], columns: [1,-7,-8,-3,-6,2,4,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
