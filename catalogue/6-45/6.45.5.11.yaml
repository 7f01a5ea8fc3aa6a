format: 1
label: "6.45.5.11"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-3,-1,4,3,3,-1], [-3,5,1,-3,0,-1], [-1,0,3,1,-5,3], [-1,3,-3,4,1,3], [0,-1,1,-3,3,5]]
primitive: true
components: ["6.45.5.11"]
transpose: "6.45.5.12"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-2,-6,1,-5,-3], columns: [5,-6,-3,-4,1,-2]}, {rows: [3,5,-1,-6,-2,4], columns: [-2,1,4,-3,6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
