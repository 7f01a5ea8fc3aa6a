format: 1
label: "9.25.5.105"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-2,-1,0,0,0,0], [0,-2,1,2,2,-3,-1,-1,-1], [0,-2,2,1,2,3,1,1,1], [0,-1,2,2,-4,0,0,0,0], [0,0,-3,3,0,1,-1,-1,2], [0,0,-1,1,0,-2,3,3,1], [0,0,-1,1,0,1,-2,3,-3], [0,0,-1,1,0,1,3,-2,-3]]
primitive: false
components: ["1.25.5.1", "8.25.4.34"]
transpose: "9.25.5.104"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.51"
  structure: "C2 x C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,4,3,5,-6,-7,-8,-9], columns: [1,2,4,3,5,-6,-7,-8,-9]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,5,6,8,7,9]}, {rows: [1,-5,3,4,-2,6,7,8,9], columns: [1,-5,3,4,-2,6,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
