format: 1
label: "8.18.3.62"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,3,0,-2,-1,0,0], [-1,0,1,1,1,3,-2,-1], [-1,0,1,1,3,-1,2,-1], [-1,1,-1,3,0,-1,-1,2], [-1,2,0,-1,0,2,2,2], [-1,3,-1,-1,0,-1,-1,-2], [0,0,-1,2,-2,1,2,-2]]
primitive: true
components: ["8.18.3.62"]
transpose: "8.18.3.48"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,5,7,-3,8,-4,-6], columns: [3,-5,-1,-6,2,4,-8,7]}]
transpose_witness: {rows: [2,-8,-6,-7,-4,-3,-1,-5], columns: [-7,1,-6,-5,-8,-4,-3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
