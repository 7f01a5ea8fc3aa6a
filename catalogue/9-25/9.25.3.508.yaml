format: 1
label: "9.25.3.508"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-2,0,3,-2,1,1,-2,-1,-1], [-2,2,-1,-1,0,3,2,1,1], [-2,2,-1,3,-1,0,-2,-1,-1], [-1,-1,1,2,2,0,1,-2,3], [-1,-1,1,2,2,0,1,3,-2], [-1,1,2,0,-2,-2,3,-1,-1], [-1,2,0,-1,1,-3,-1,2,2], [0,-1,2,1,-3,1,-1,2,2]]
primitive: true
components: ["9.25.3.508"]
transpose: "9.25.3.463"
cardinality: "8629904631398400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [1,2,3,4,6,5,7,8,9], columns: [1,2,3,4,5,6,7,9,8]}]
transpose_witness: {rows: [6,7,-1,2,-3,-4,8,9,-5], columns: [-3,8,7,1,-9,-2,4,-6,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
