format: 1
label: "6.50.5.37"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-3,-2,-2,-2,-2], [-4,0,1,1,4,4], [-3,5,2,2,-2,-2], [0,-4,4,4,-1,-1], [0,0,-4,4,-3,3], [0,0,-3,3,4,-4]]
primitive: true
components: ["6.50.5.37"]
transpose: "6.50.5.8"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,-4,-1,2,-6,5], columns: [-2,1,5,6,-3,-4]}, {rows: [-1,-2,-3,-4,5,6], columns: [-1,-2,-4,-3,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
