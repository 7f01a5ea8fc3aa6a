format: 1
label: "9.25.5.332"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-1,-1,-1,-1,-1,0], [0,-2,3,-1,-1,1,1,2,-2], [0,-1,-1,0,1,2,4,-1,1], [0,-1,-1,2,2,3,-2,1,-1], [0,-1,1,-1,4,-2,0,1,1], [0,-1,1,4,0,-2,1,-1,-1], [0,-1,2,1,-1,1,-1,0,4], [0,0,-2,1,-1,-1,1,4,1]]
primitive: false
components: ["1.25.5.1", "8.25.4.261"]
transpose: "9.25.5.334"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,7,5,9,-3,8,-2,-6,-4], columns: [1,-4,6,2,9,-3,8,-7,-5]}, {rows: [1,8,-3,6,-5,-7,4,9,-2], columns: [1,-9,-3,7,-4,-6,5,2,8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
