format: 1
label: "9.16.4.228"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,3,0,0,0,-1,-1,-1], [0,-1,-1,0,2,3,-1,0,0], [0,-1,0,2,1,0,3,-1,0], [0,-1,1,1,0,0,0,3,2], [0,0,-1,3,0,-1,-2,0,-1], [0,0,0,-1,3,-2,0,1,-1], [0,0,0,0,-1,1,1,2,-3]]
primitive: false
components: ["1.16.4.1", "8.16.3.205"]
transpose: "9.16.4.224"
cardinality: "1438317438566400"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,3,-2,6,-7,-4,5,-9,8], columns: [1,-3,2,7,9,8,-4,-6,-5]}, {rows: [1,-6,-9,3,5,-8,7,2,-4], columns: [1,8,9,4,-2,3,7,-5,6]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
