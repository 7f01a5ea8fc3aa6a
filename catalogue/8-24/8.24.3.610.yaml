format: 1
label: "8.24.3.610"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,1,1,3,-2,-2,-1], [-2,1,2,0,-1,1,2,-3], [-2,1,2,1,-2,0,-1,3], [-1,1,0,-2,2,-1,3,2], [-1,2,-3,3,0,0,1,0], [-1,2,-1,-2,1,3,-2,0], [0,-2,1,2,2,3,1,1]]
primitive: true
components: ["8.24.3.610"]
transpose: "8.24.3.597"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,5,-8,7,-2,1,-4,3], columns: [4,-3,2,-1,7,-8,-5,6]}]
transpose_witness: {rows: [6,5,-2,4,8,3,7,-1], columns: [-8,-7,2,-3,5,4,1,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
