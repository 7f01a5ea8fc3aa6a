format: 1
label: "9.25.3.532"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-2,0,0,0,0], [-2,-1,0,1,3,-2,-2,-1,-1], [-2,0,-1,3,1,2,2,1,1], [-2,1,3,0,-1,1,1,-2,-2], [-2,3,1,-1,0,-1,-1,2,2], [0,-2,2,-1,1,-2,3,1,1], [0,-2,2,1,-1,1,-2,-1,3], [0,-1,1,-2,2,3,-1,2,-1], [0,-1,1,2,-2,-1,-1,3,-2]]
primitive: true
components: ["9.25.3.532"]
transpose: "9.25.3.529"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,4,5,3,2,9,-8,7,-6], columns: [1,5,4,2,3,9,8,-7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
