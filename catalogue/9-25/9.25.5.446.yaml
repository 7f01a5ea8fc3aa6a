format: 1
label: "9.25.5.446"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-3,3,0,-1,0,1,-2,-1], [0,-2,0,2,0,0,2,3,2], [0,-1,-1,2,3,-1,0,0,-3], [0,-1,0,0,3,1,-1,-2,3], [0,-1,1,0,0,3,-3,2,-1], [0,0,-2,3,-2,2,0,-2,0], [0,0,-1,-2,1,3,3,0,-1]]
primitive: false
components: ["1.25.5.1", "8.25.3.101"]
transpose: "9.25.5.447"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,6,5,-8,-3,-2,9,4,-7], columns: [1,-5,-9,8,2,7,-6,-4,3]}, {rows: [1,-5,6,4,-9,-7,-3,8,2], columns: [1,-9,5,4,-6,-3,-2,8,7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
