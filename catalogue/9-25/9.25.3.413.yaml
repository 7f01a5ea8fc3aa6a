format: 1
label: "9.25.3.413"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,3,-1,0,0,2,-1,-1,0], [-2,1,1,2,2,-3,1,1,0], [-1,-2,3,1,1,1,-2,-2,0], [-1,0,2,-3,1,1,1,2,-2], [-1,0,2,1,-3,1,2,1,2], [0,-1,-1,1,2,2,-1,3,2], [0,-1,-1,2,1,2,3,-1,-2], [0,0,0,-2,2,0,2,-2,3]]
primitive: true
components: ["9.25.3.413"]
transpose: "9.25.3.414"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-2,1,4,-3,7,8,-6,-5,-9], columns: [2,-1,6,-8,-7,-3,4,5,-9]}, {rows: [1,2,3,4,6,5,8,7,-9], columns: [1,2,3,5,4,6,8,7,-9]}]
transpose_witness: {rows: [1,-2,-6,3,7,8,4,5,9], columns: [2,1,3,5,6,4,-8,-7,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
