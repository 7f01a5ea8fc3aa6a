format: 1
label: "8.18.3.40"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-1,0,1,1,1,1,3,-2], [-1,0,1,1,3,1,-1,2], [-1,1,2,-3,0,-1,1,1], [-1,2,0,-1,0,2,-2,-2], [-1,3,-2,1,0,-1,1,1], [0,0,0,0,-2,3,1,2]]
primitive: true
components: ["8.18.3.40"]
transpose: "8.18.3.38"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,6,-5,-7,3,-2,4,-1], columns: [-6,5,-8,-7,-2,1,4,3]}]
transpose_witness: {rows: [2,-3,-1,4,7,8,-6,5], columns: [-7,-6,1,-5,2,4,3,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
