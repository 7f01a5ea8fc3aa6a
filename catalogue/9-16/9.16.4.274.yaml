format: 1
label: "9.16.4.274"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-1,-1,-1,-1,-1,-1,-1], [0,-1,-2,-1,0,1,1,2,2], [0,-1,-1,2,2,0,1,-2,1], [0,-1,0,1,2,1,-1,2,-2], [0,-1,1,1,-1,-1,3,1,-1], [0,-1,1,2,-2,2,-1,0,1], [0,-1,2,-2,1,2,1,-1,0], [0,-1,2,0,1,-2,-1,1,2]]
primitive: false
components: ["1.16.4.1", "8.16.3.251"]
transpose: "9.16.4.271"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,-2,-8,-3,-9,-6,-5,-4,-7], columns: [1,-2,-4,-8,-9,-5,-7,-3,-6]}, {rows: [1,6,-7,-5,4,-2,3,-9,8], columns: [1,-7,6,9,-8,-3,2,5,-4]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
