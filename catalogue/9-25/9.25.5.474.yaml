format: 1
label: "9.25.5.474"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-2,-2,-2,-1,-1,-1,-1], [0,-2,-2,1,2,-1,1,1,3], [0,-2,1,2,-2,1,1,3,-1], [0,-2,2,-2,1,3,1,-1,1], [0,-1,-1,3,1,2,-2,-2,-1], [0,-1,1,-1,3,-1,-2,2,-2], [0,-1,1,1,1,-2,3,-2,-2], [0,-1,3,1,-1,-2,-2,-1,2]]
primitive: false
components: ["1.25.5.1", "8.25.3.129"]
transpose: "9.25.5.476"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,-8,9,6,7,-4,-5,2,-3], columns: [1,7,-9,-8,-6,5,-2,4,3]}, {rows: [1,8,-7,-9,-6,5,3,-2,4], columns: [1,-7,8,6,9,-4,2,-3,-5]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
