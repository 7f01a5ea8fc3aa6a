format: 1
label: "9.25.5.66"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-3,0,0,0,0,0,0], [0,-3,4,0,0,0,0,0,0], [0,0,0,-3,-3,-2,-1,-1,-1], [0,0,0,-3,3,-1,-1,1,2], [0,0,0,-2,1,1,3,1,-3], [0,0,0,-1,-2,3,-1,3,1], [0,0,0,-1,-1,1,3,-2,3], [0,0,0,-1,1,3,-2,-3,-1]]
primitive: false
components: ["1.25.5.1", "2.25.4.1", "6.25.3.8"]
transpose: "9.25.5.67"
cardinality: "359579359641600"
automorphism_group:
  order: "96"
  id: "96.129"
  structure: "C2 x C4 x (C3 : C4)"
  generators: [{rows: [1,2,3,-5,4,7,-6,-9,8], columns: [1,2,3,5,-4,9,8,-7,-6]}, {rows: [1,2,3,6,8,-9,-5,-7,-4], columns: [1,2,3,-7,9,4,-6,-5,-8]}, {rows: [1,3,-2,4,5,6,7,8,9], columns: [1,-3,2,4,5,6,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,-5,-9,6,7,-8], columns: [1,2,3,5,4,6,9,8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
