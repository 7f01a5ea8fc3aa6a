format: 1
label: "9.25.5.493"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-2,-2,-2,-1,-1,-1,-1], [0,-2,-1,1,3,-2,-1,1,2], [0,-2,1,3,-1,1,-1,2,-2], [0,-2,3,-1,1,2,-1,-2,1], [0,-1,-2,-1,2,3,2,1,-1], [0,-1,-1,2,-2,1,2,-1,3], [0,-1,1,1,1,-2,3,-2,-2], [0,-1,2,-2,-1,-1,2,3,1]]
primitive: false
components: ["1.25.5.1", "8.25.3.148"]
transpose: "9.25.5.492"
cardinality: "359579359641600"
automorphism_group:
  order: "96"
  id: "96.188"
  structure: "C2 x (C2 . S4 = SL(2,3) . C2)"
  generators: [{rows: [1,3,-2,6,-7,-4,5,-9,8], columns: [1,-5,-9,6,2,-4,-8,7,3]}, {rows: [1,2,5,3,4,9,6,8,7], columns: [1,2,4,5,3,8,7,9,6]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
