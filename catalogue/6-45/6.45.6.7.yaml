format: 1
label: "6.45.6.7"
order: 6
weight: 45
max_entry: 6
representative: [[-6,-2,-2,-1,0,0], [-3,4,4,2,0,0], [0,-4,2,4,-3,0], [0,-2,1,2,6,0], [0,-2,4,-4,0,-3], [0,-1,2,-2,0,6]]
primitive: true
components: ["6.45.6.7"]
transpose: "6.45.6.3"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [-4,3,2,-1,-5,-6], columns: [5,-2,4,3,1,-6]}, {rows: [1,2,-5,-6,-3,-4], columns: [1,3,2,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
