format: 1
label: "8.25.5.36"
order: 8
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0], [0,-4,-2,-2,-1,0,0,0], [0,-2,1,3,0,-3,-1,-1], [0,-1,-1,3,0,2,1,3], [0,-1,0,1,2,3,-1,-3], [0,-1,1,-1,4,-1,2,1], [0,-1,3,-1,0,1,-3,2], [0,-1,3,0,-2,1,3,-1]]
primitive: false
components: ["1.25.5.1", "7.25.4.8"]
transpose: "8.25.5.34"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-5,-6,-7,-8], columns: [1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-1,2,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,5,7,-2,3,-4,-6,8], columns: [1,-6,-5,8,2,7,-4,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
