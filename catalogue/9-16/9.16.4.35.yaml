format: 1
label: "9.16.4.35"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,1,0,1,3,-1,0,0], [0,-1,0,2,1,0,3,-1,0], [0,-1,1,2,1,-2,-2,0,-1], [0,-1,3,-1,-1,-1,1,1,1], [0,0,-1,1,1,0,0,3,2], [0,0,0,-2,3,-1,0,-1,1], [0,0,0,-1,1,0,1,2,-3]]
primitive: false
components: ["1.16.4.1", "8.16.3.12"]
transpose: "9.16.4.38"
cardinality: "8629904631398400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
