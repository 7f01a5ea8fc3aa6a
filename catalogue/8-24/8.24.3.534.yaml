format: 1
label: "8.24.3.534"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,-1,0,2,-1,0,0], [-1,-1,1,2,2,3,-2,0], [-1,-1,2,2,0,-2,1,-3], [-1,-1,3,-1,1,-1,1,3], [-1,1,0,2,-2,2,3,1], [-1,1,1,1,-3,-1,-3,1], [-1,1,2,-3,-1,2,0,-2]]
primitive: true
components: ["8.24.3.534"]
transpose: "8.24.3.513"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,8,6,7,-4,-5,-3], columns: [-2,1,-5,6,3,-4,8,-7]}]
transpose_witness: {rows: [7,5,6,-3,1,-8,-2,-4], columns: [7,-6,3,-5,-4,-2,1,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
