format: 1
label: "8.20.3.154"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-3,1,2,0,1,2,-1,0], [-1,1,1,3,-2,-2,0,0], [-1,2,-1,0,2,-1,3,0], [0,-2,0,2,1,1,1,-3], [0,-2,3,-1,0,-1,2,1], [0,-1,-1,2,0,2,1,3], [0,-1,0,1,3,-2,-2,1]]
primitive: true
components: ["8.20.3.154"]
transpose: "8.20.3.79"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,-5,6,8,2,-3,-1,-4], columns: [-8,-6,-4,3,-7,2,5,1]}]
transpose_witness: {rows: [1,-6,-3,7,-5,-2,4,8], columns: [2,1,4,3,-8,7,5,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
