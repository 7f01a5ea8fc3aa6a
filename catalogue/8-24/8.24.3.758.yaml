format: 1
label: "8.24.3.758"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,-1,0,1,1,2,2,3], [-2,2,-1,0,3,-2,1,-1], [-2,2,3,-2,-1,0,-1,1], [-1,0,2,2,-1,1,2,-3], [-1,1,-1,1,1,3,-3,-1], [-1,2,-2,2,-3,-1,0,1], [0,-1,2,3,1,-2,-2,1]]
primitive: true
components: ["8.24.3.758"]
transpose: "8.24.3.774"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,3,-2,8,7,1,-5,-4], columns: [6,-7,4,-3,-8,-1,2,5]}]
transpose_witness: {rows: [5,-4,3,-2,-8,1,6,7], columns: [7,-3,5,1,-2,-6,4,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
