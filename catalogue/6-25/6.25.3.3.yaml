format: 1
label: "6.25.3.3"
order: 6
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1], [-3,1,1,-1,2,3], [-2,3,1,-1,-1,-3], [-1,-1,1,3,3,-2], [-1,-1,3,2,-3,1], [-1,2,-3,3,-1,1]]
primitive: true
components: ["6.25.3.3"]
transpose: "6.25.3.2"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,6,5,-1,-3,-2], columns: [-4,-5,6,1,2,-3]}, {rows: [2,1,3,6,5,4], columns: [1,-6,-5,4,-3,-2]}]
transpose_witness: {rows: [2,-6,-1,3,-5,-4], columns: [-3,1,-6,5,4,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
