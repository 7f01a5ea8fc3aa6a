format: 1
label: "8.21.4.26"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,0,0], [-2,1,1,1,2,3,-1,0], [-1,2,2,2,0,-2,2,0], [0,-3,0,3,-1,1,1,0], [0,-2,2,0,2,-2,-2,-1], [0,-1,-1,-1,3,0,3,0], [0,-1,3,-2,-1,1,1,2], [0,0,-1,1,1,-1,-1,4]]
primitive: true
components: ["8.21.4.26"]
transpose: "8.21.4.16"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [8,7,-5,-6,-3,-4,2,1], columns: [-8,7,6,-5,-4,3,2,-1]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
