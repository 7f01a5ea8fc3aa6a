format: 1
label: "8.24.3.772"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,0,-2,1,1,1,2,3], [-2,1,1,0,2,3,-2,-1], [-2,1,3,2,-2,-1,0,1], [-1,1,1,-3,-1,1,3,-1], [-1,2,-2,2,0,-1,1,-3], [-1,2,0,-2,2,-3,-1,1], [0,-2,2,1,3,-1,2,-1]]
primitive: true
components: ["8.24.3.772"]
transpose: "8.24.3.778"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-3,2,8,-1,-7,6,-4], columns: [-7,4,5,-2,-3,8,1,-6]}]
transpose_witness: {rows: [6,4,-2,-5,-8,7,1,3], columns: [7,-3,-2,1,8,6,4,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
