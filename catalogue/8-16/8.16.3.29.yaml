format: 1
label: "8.16.3.29"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,0,1,3,-1,0,0], [-1,0,3,1,-1,0,-2,0], [-1,2,-1,2,-2,0,1,-1], [-1,2,1,-2,0,2,1,1], [0,-1,0,1,1,3,0,-2], [0,-1,0,2,0,1,1,3], [0,-1,2,0,0,-1,3,-1]]
primitive: true
components: ["8.16.3.29"]
transpose: "8.16.3.23"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,-6,-8,5,-4,2,-1,3], columns: [-8,-4,-7,2,-6,5,3,1]}]
transpose_witness: {rows: [5,-1,-6,4,2,-7,3,8], columns: [-2,4,-6,3,1,-5,-8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
