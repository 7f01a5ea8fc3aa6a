format: 1
label: "8.25.5.34"
order: 8
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0], [0,-4,-2,-2,-1,0,0,0], [0,-2,1,3,0,-3,-1,-1], [0,-1,-1,1,4,1,-1,2], [0,-1,0,3,-2,3,1,1], [0,-1,1,0,2,1,3,-3], [0,-1,3,-1,0,-1,2,3], [0,-1,3,-1,0,2,-3,-1]]
primitive: false
components: ["1.25.5.1", "7.25.4.6"]
transpose: "8.25.5.36"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-5,-6,-7,-8], columns: [1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-1,2,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,5,8,-7,-3,-2,6,4], columns: [1,-4,5,-6,2,-7,3,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
