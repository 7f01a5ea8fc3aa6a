format: 1
label: "9.16.3.272"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0,0], [-2,2,0,1,1,-2,-1,-1,0], [-1,0,1,-1,3,1,1,1,-1], [-1,0,1,3,-1,1,1,1,-1], [-1,2,1,-1,-1,2,0,0,2], [0,-2,2,1,1,0,-1,-1,2], [0,0,-2,1,1,1,-2,2,1], [0,0,-2,1,1,1,2,-2,1], [0,0,0,0,0,-2,2,2,2]]
primitive: true
components: ["9.16.3.272"]
transpose: "9.16.3.223"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,4,3,5,6,7,8,9], columns: [1,2,3,5,4,6,7,8,9]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,4,5,6,8,7,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
