format: 1
label: "9.16.4.271"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-1,-1,-1,-1,-1,-1,-1], [0,-1,-2,-1,0,1,1,2,2], [0,-1,-1,2,1,1,2,-2,0], [0,-1,0,2,2,-1,-2,1,1], [0,-1,1,0,1,-1,2,2,-2], [0,-1,1,1,-1,3,-1,1,-1], [0,-1,2,-2,2,1,0,-1,1], [0,-1,2,1,-2,-1,1,0,2]]
primitive: false
components: ["1.16.4.1", "8.16.3.248"]
transpose: "9.16.4.274"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,-2,-8,-3,-6,-9,-7,-4,-5], columns: [1,-2,-4,-8,-7,-6,-9,-3,-5]}, {rows: [1,7,-5,-6,3,4,-2,-9,8], columns: [1,-6,5,9,-3,2,-8,7,-4]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
