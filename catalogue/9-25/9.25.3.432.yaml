format: 1
label: "9.25.3.432"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-2,-1,2,1,1,3,-2,-1,0], [-2,2,-2,2,2,0,1,0,-2], [-2,2,1,-2,0,0,2,-2,2], [-1,0,2,-1,-1,1,2,3,-2], [-1,1,0,-1,2,-1,-2,3,2], [-1,1,0,3,-3,0,0,1,2], [-1,1,2,0,-1,-3,-2,-1,-2], [0,-2,2,2,2,-2,2,0,1]]
primitive: true
components: ["9.25.3.432"]
transpose: "9.25.3.494"
cardinality: "8629904631398400"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-7,6,3,9,-8,2,-1,-5,4], columns: [-5,4,9,2,-1,8,7,6,3]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [6,9,-3,7,5,-2,8,1,4], columns: [8,-2,9,1,6,-5,-7,-4,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
