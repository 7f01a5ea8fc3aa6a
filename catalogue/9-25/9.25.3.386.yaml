format: 1
label: "9.25.3.386"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,2,1,-1,1,1,-2,-2,0], [-2,-1,3,3,0,0,1,1,0], [-1,1,-3,2,2,2,1,1,0], [-1,2,0,-1,-3,1,1,2,-2], [-1,2,0,-1,1,-3,2,1,2], [0,-1,1,-2,1,2,-1,3,2], [0,-1,1,-2,2,1,3,-1,-2], [0,0,0,0,-2,2,2,-2,3]]
primitive: true
components: ["9.25.3.386"]
transpose: "9.25.3.305"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,-4,-1,2,7,8,-6,-5,-9], columns: [-3,-4,1,2,-8,-7,5,6,-9]}, {rows: [1,2,3,4,6,5,8,7,-9], columns: [1,2,3,4,6,5,8,7,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
