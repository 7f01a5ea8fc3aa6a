format: 1
label: "8.21.3.109"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,0,2,-2,0,2,2,-1], [-2,2,1,0,2,-2,0,2], [-1,-1,0,2,3,1,-1,-2], [-1,-1,2,3,-2,-1,1,0], [-1,1,0,1,-1,3,-2,2], [-1,3,-2,1,-1,0,1,-2], [0,-1,-2,1,1,1,3,2]]
primitive: true
components: ["8.21.3.109"]
transpose: "8.21.3.110"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-3,2,-5,4,-1,8,-7], columns: [-6,7,-8,5,-4,1,-2,3]}]
transpose_witness: {rows: [2,-8,-3,4,7,-5,-1,6], columns: [-7,1,-3,8,5,-6,4,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
