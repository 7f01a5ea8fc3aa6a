format: 1
label: "9.25.3.168"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,1,1,0,2,2,-2,-1,-1], [-2,3,-1,1,-1,-1,0,2,2], [-1,0,1,2,-3,2,2,-1,-1], [-1,0,1,2,2,-3,2,-1,-1], [-1,0,3,-3,0,0,2,1,1], [0,-2,0,2,2,2,1,2,2], [0,-1,2,1,-1,-1,-2,-2,3], [0,-1,2,1,-1,-1,-2,3,-2]]
primitive: true
components: ["9.25.3.168"]
transpose: "9.25.3.290"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,5,6,7,9,8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [1,2,3,5,4,6,7,8,9], columns: [1,2,3,4,6,5,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
