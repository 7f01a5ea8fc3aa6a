format: 1
label: "8.20.3.322"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,0,2,-1,-1], [-2,1,0,1,3,0,1,2], [-1,2,-1,0,0,1,2,-3], [-1,2,-1,2,-2,1,-2,1], [-1,2,2,-1,-1,-3,0,0], [0,-1,0,3,1,-2,-1,-2], [0,-1,1,2,-2,0,3,1]]
primitive: true
components: ["8.20.3.322"]
transpose: "8.20.3.210"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [-6,2,-7,4,5,-1,-3,8], columns: [-6,2,3,-5,-4,-1,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
