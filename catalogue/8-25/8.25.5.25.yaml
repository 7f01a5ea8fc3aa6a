format: 1
label: "8.25.5.25"
order: 8
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0], [0,-5,0,0,0,0,0,0], [0,0,-3,-3,-2,-1,-1,-1], [0,0,-3,3,-1,-1,1,2], [0,0,-2,1,3,1,-3,-1], [0,0,-1,-2,1,3,1,3], [0,0,-1,-1,3,-2,3,-1], [0,0,-1,1,-1,3,2,-3]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "6.25.3.9"]
transpose: "8.25.5.24"
cardinality: "1109812838400"
automorphism_group:
  order: "96"
  id: "96.141"
  structure: "D8 x (C3 : C4)"
  generators: [{rows: [1,2,-8,-6,7,4,-5,3], columns: [1,2,6,-8,7,-3,-5,4]}, {rows: [1,2,-7,5,-8,3,-6,-4], columns: [1,2,7,5,-6,-4,-8,-3]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-1,2,3,4,5,6,7,8]}, {rows: [2,1,3,4,5,6,7,8], columns: [2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,-4,-8,5,6,-7], columns: [1,2,4,3,5,8,7,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
