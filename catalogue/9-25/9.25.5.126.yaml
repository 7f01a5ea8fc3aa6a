format: 1
label: "9.25.5.126"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-2,-1,0,0,0,0], [0,-2,1,2,2,-2,-2,-2,0], [0,-1,0,1,2,-1,1,4,-1], [0,-1,0,2,0,3,-1,1,3], [0,-1,0,3,-2,0,3,-1,-1], [0,-1,2,-1,2,3,1,-1,-2], [0,-1,4,-1,-2,-1,0,1,1], [0,0,0,-1,2,-1,3,-1,3]]
primitive: false
components: ["1.25.5.1", "8.25.4.55"]
transpose: "9.25.5.127"
cardinality: "8629904631398400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,3,-5,8,9,-6,-4,-2,7], columns: [1,-8,2,-7,-3,9,-6,4,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
