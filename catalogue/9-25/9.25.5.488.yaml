format: 1
label: "9.25.5.488"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-2,-2,-2,-1,-1,-1,-1], [0,-2,-1,-1,3,-1,1,2,2], [0,-2,-1,3,1,1,2,-2,-1], [0,-2,3,1,1,-1,-2,1,-2], [0,-1,-1,2,-2,2,-1,3,1], [0,-1,1,-1,1,3,-2,-2,2], [0,-1,2,-2,-1,2,3,1,-1], [0,-1,2,1,-2,-2,1,-1,3]]
primitive: false
components: ["1.25.5.1", "8.25.3.143"]
transpose: "9.25.5.490"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,3,-2,-9,-6,5,-8,7,4], columns: [1,-5,-8,-9,2,-7,6,3,4]}, {rows: [1,5,8,9,-2,7,-6,-3,-4], columns: [1,-3,2,9,7,-8,-5,6,-4]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
