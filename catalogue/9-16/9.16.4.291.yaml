format: 1
label: "9.16.4.291"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-2,-2,-2,-1,-1,-1,-1,0], [0,-2,-1,1,0,1,1,2,-2], [0,-2,2,1,-2,0,1,-1,1], [0,-1,-1,2,1,1,-2,0,2], [0,-1,0,-1,2,-1,2,1,2], [0,-1,1,-1,2,2,0,-2,-1], [0,-1,2,0,1,-2,-2,1,-1], [0,0,-1,2,1,-2,1,-2,-1]]
primitive: false
components: ["1.16.4.1", "8.16.2.13"]
transpose: "9.16.4.285"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,4,8,-2,7,-9,-5,-3,6], columns: [1,-3,2,5,-4,-9,8,-7,6]}, {rows: [1,-5,3,-6,9,7,-4,8,-2], columns: [1,9,-7,4,5,-3,6,-2,-8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,5,-3,8,-9,-7,-4,6], columns: [1,4,2,3,8,5,7,6,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
