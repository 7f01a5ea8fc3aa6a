format: 1
label: "8.16.4.14"
order: 8
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0], [0,-2,1,0,1,3,-1,0], [0,-1,1,1,2,-2,-1,-2], [0,-1,1,2,0,-1,0,3], [0,-1,2,0,-1,0,3,-1], [0,0,-2,3,0,1,1,-1], [0,0,-1,-1,3,0,2,1]]
primitive: false
components: ["1.16.4.1", "7.16.3.7"]
transpose: "8.16.4.13"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,6,8,-4,-3,7,-2,5], columns: [1,-7,-3,2,8,5,4,-6]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-1,2,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,5,7,-4,-3,8,-6,-2], columns: [1,-8,-4,2,-3,6,-7,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
