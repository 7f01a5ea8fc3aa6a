format: 1
label: "7.25.3.4"
order: 7
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0], [-3,1,2,-1,0,3,-1], [-2,3,0,1,-1,-3,-1], [-1,-1,2,3,-1,0,3], [-1,0,-2,3,3,1,-1], [-1,1,0,-2,3,-1,3], [0,-2,3,0,2,-2,-2]]
primitive: true
components: ["7.25.3.4"]
transpose: "7.25.3.3"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,5,-6,-2,-1,3,-7], columns: [-4,-7,-3,1,2,5,-6]}, {rows: [2,1,3,5,4,6,-7], columns: [1,-6,-3,4,7,-2,5]}]
transpose_witness: {rows: [2,-6,-1,4,-7,-5,3], columns: [-3,1,7,-6,4,-2,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
