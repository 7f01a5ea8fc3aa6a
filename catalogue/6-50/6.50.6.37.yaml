format: 1
label: "6.50.6.37"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,1,6,-3,0,0], [-2,2,1,4,-4,-3], [-2,2,1,4,4,3], [-1,4,-2,-2,-3,4], [-1,4,-2,-2,3,-4]]
primitive: true
components: ["6.50.6.37"]
transpose: "6.50.6.51"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-2,1,5,6,-3,-4], columns: [3,-4,-1,2,-6,5]}, {rows: [1,2,4,3,6,5], columns: [1,2,3,4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
