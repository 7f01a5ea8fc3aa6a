format: 1
label: "8.25.4.92"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,2,3,-2,-1,-1,-1,-1], [-1,0,1,2,-3,0,1,3], [-1,0,1,2,1,3,-3,0], [-1,0,2,0,3,1,3,1], [-1,2,-1,2,-1,1,2,-3], [-1,2,-1,2,2,-3,-1,1], [0,-3,2,2,0,-2,0,-2]]
primitive: true
components: ["8.25.4.92"]
transpose: "8.25.4.238"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,5,7,6,8], columns: [1,2,3,4,7,8,5,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
