format: 1
label: "6.45.5.4"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-4,-1,-1,-1,-1], [-3,3,-3,0,3,3], [-3,3,3,3,-3,0], [-1,1,1,1,4,-5], [-1,1,4,-5,1,1], [0,-3,3,3,3,3]]
primitive: true
components: ["6.45.5.4"]
transpose: "6.45.5.8"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [4,-2,-6,1,-5,-3], columns: [6,-5,-3,-4,-2,1]}, {rows: [1,3,2,5,4,6], columns: [1,2,5,6,3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
