format: 1
label: "9.16.4.285"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-2,-2,-2,-1,-1,-1,-1,0], [0,-2,-1,0,1,1,2,2,-1], [0,-2,2,1,-2,1,-1,0,-1], [0,-1,-1,2,1,0,-2,1,2], [0,-1,0,2,1,-2,1,-2,-1], [0,-1,1,-1,2,2,0,-2,1], [0,-1,2,-1,0,-2,1,1,2], [0,0,-1,1,-2,1,2,-1,2]]
primitive: false
components: ["1.16.4.1", "8.16.2.7"]
transpose: "9.16.4.291"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,6,-3,7,2,-5,9,-8,-4], columns: [1,8,6,-4,-5,9,2,-7,-3]}, {rows: [1,-7,8,6,-9,-4,2,-3,5], columns: [1,6,-8,5,-4,-2,9,3,-7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,5,-3,7,9,-6,-4,8], columns: [1,4,2,3,8,6,5,7,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
