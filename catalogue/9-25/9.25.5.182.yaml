format: 1
label: "9.25.5.182"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-1,-1,-1,-1,-1,0], [0,-2,0,0,1,1,3,3,-1], [0,-2,3,2,0,2,-2,0,0], [0,-1,2,0,2,-2,2,-2,2], [0,0,-2,1,4,1,-1,-1,-1], [0,0,-2,3,-1,1,1,0,3], [0,0,0,-3,1,2,-1,1,3], [0,0,0,-1,-1,3,2,-3,-1]]
primitive: false
components: ["1.25.5.1", "8.25.4.111"]
transpose: "9.25.5.88"
cardinality: "8629904631398400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
