format: 1
label: "9.25.5.170"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-1,-1,-1,-1,-1,0], [0,-2,-1,2,2,2,2,2,0], [0,-2,4,-1,-1,0,1,1,-1], [0,-1,2,2,2,0,-2,-2,2], [0,0,0,-3,2,-1,1,1,3], [0,0,0,-2,3,1,-1,-1,-3], [0,0,0,-1,-1,3,-3,2,1], [0,0,0,-1,-1,3,2,-3,1]]
primitive: false
components: ["1.25.5.1", "8.25.4.99"]
transpose: "9.25.5.78"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,4,5,-2,-3,-8,9,6,-7], columns: [1,-3,2,-7,-8,9,4,5,-6]}, {rows: [1,2,3,4,5,-7,-6,8,9], columns: [1,2,3,5,4,6,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
