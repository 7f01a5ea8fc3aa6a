format: 1
label: "9.25.3.127"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,1,1,0,2,2,-2,-1,-1], [-2,1,3,-1,-2,0,2,1,1], [-1,1,0,1,2,-3,-1,2,2], [-1,1,0,3,-1,-2,1,-2,-2], [-1,2,-3,1,0,2,2,1,1], [0,-2,1,2,1,1,1,-2,3], [0,-2,1,2,1,1,1,3,-2], [0,0,0,-2,3,-1,3,-1,-1]]
primitive: true
components: ["9.25.3.127"]
transpose: "9.25.3.175"
cardinality: "8629904631398400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,4,5,6,7,9,8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
