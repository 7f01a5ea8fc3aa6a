format: 1
label: "6.50.6.40"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-3,-1,4,4,2,2], [-2,6,-1,-1,2,2], [-1,3,2,2,-4,-4], [0,0,-4,4,-3,3], [0,0,-3,3,4,-4]]
primitive: true
components: ["6.50.6.40"]
transpose: "6.50.6.27"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,4,-1,-2,-6,5], columns: [-2,1,-6,-5,4,3]}, {rows: [-1,-2,-3,-4,5,6], columns: [-1,-2,-4,-3,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
