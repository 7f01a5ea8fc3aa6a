format: 1
label: "8.15.3.30"
order: 8
weight: 15
max_entry: 3
representative: [[-3,-2,-1,-1,0,0,0,0], [-1,0,1,2,-2,-2,-1,0], [-1,0,1,2,0,2,2,-1], [-1,1,0,1,1,1,-1,3], [-1,1,3,-2,0,0,0,0], [-1,2,-1,0,0,1,-2,-2], [-1,2,-1,0,1,-2,2,0], [0,-1,1,1,3,-1,-1,-1]]
primitive: true
components: ["8.15.3.30"]
transpose: "8.15.3.27"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,6,7,-8,1,-2,-3,4], columns: [3,-4,-1,2,8,7,-6,-5]}]
transpose_witness: {rows: [5,-8,-2,3,-7,-6,4,1], columns: [-8,2,-7,-4,-6,-3,-1,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
