format: 1
label: "8.18.3.39"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-1,-1,3,-1,2,1,1,0], [-1,1,-1,3,2,1,1,0], [-1,2,0,-1,-1,1,1,-3], [-1,2,0,-1,0,-2,2,2], [-1,2,0,-1,1,1,-3,1], [0,0,0,0,-2,3,1,2]]
primitive: true
components: ["8.18.3.39"]
transpose: "8.18.3.41"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-8,6,-5,-7,-3,2,-4,-1], columns: [6,-5,8,7,-2,1,4,3]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [3,5,7,6,-4,-2,-1,-8], columns: [-3,1,-2,4,8,5,-7,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
