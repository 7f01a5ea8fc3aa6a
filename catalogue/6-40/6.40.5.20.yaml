format: 1
label: "6.40.5.20"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,4,1,-2,3,-1], [-2,-1,5,3,0,1], [-1,2,-3,4,1,3], [-1,3,0,1,-5,-2], [0,-1,-1,3,2,-5]]
primitive: true
components: ["6.40.5.20"]
transpose: "6.40.5.18"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-2,-6,-4,1,-3], columns: [5,-2,6,-4,1,3]}, {rows: [3,-4,-1,2,-6,5], columns: [-3,-4,1,2,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
