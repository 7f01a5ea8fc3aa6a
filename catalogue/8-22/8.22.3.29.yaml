format: 1
label: "8.22.3.29"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,0,-1,2,2,3,0,0], [-2,2,1,-2,2,-1,-2,0], [-1,0,2,3,0,-2,0,-2], [-1,0,3,-1,0,1,3,1], [-1,1,1,1,-3,1,-2,2], [-1,2,-2,1,0,-2,2,2], [-1,2,-1,-1,-2,1,1,-3]]
primitive: true
components: ["8.22.3.29"]
transpose: "8.22.3.47"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,-4,7,2,1,8,-3,-6], columns: [3,7,-1,6,8,-4,-2,-5]}]
transpose_witness: {rows: [2,1,4,5,6,3,7,8], columns: [1,-7,-8,-3,-6,2,5,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
