format: 1
label: "8.18.3.32"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-2,2,1,0,1,2,2,0], [-1,2,0,-1,2,-2,-2,0], [0,-2,2,0,2,-1,1,-2], [0,-1,0,2,2,2,-2,1], [0,-1,2,-2,0,0,0,3], [0,0,-1,2,1,-2,2,2]]
primitive: true
components: ["8.18.3.32"]
transpose: "8.18.3.34"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [7,-5,8,6,-2,4,1,3], columns: [-8,4,-3,2,5,-6,7,-1]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
