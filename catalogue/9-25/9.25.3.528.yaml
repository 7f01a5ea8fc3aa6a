format: 1
label: "9.25.3.528"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-2,0,0,0,0], [-2,-1,0,1,3,-2,-2,-1,-1], [-2,0,-1,3,1,2,2,1,1], [-2,1,3,0,-1,-1,-1,2,2], [-2,3,1,-1,0,1,1,-2,-2], [0,-2,2,1,-1,-1,2,-3,1], [0,-2,2,1,-1,2,-1,1,-3], [0,-1,1,-2,2,-1,3,2,-1], [0,-1,1,-2,2,3,-1,-1,2]]
primitive: true
components: ["9.25.3.528"]
transpose: "9.25.3.533"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.10"
  structure: "C4 x C2 x C2"
  generators: [{rows: [1,4,5,3,2,-8,-9,6,7], columns: [1,5,4,2,3,-9,-8,7,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [1,2,3,4,5,7,6,9,8], columns: [1,2,3,4,5,7,6,9,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
