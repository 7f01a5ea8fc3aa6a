format: 1
label: "6.45.6.3"
order: 6
weight: 45
max_entry: 6
representative: [[-6,-3,0,0,0,0], [-2,4,-4,-2,-2,-1], [-2,4,2,1,4,2], [-1,2,4,2,-4,-2], [0,0,-3,6,0,0], [0,0,0,0,-3,6]]
primitive: true
components: ["6.45.6.3"]
transpose: "6.45.6.7"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [1,3,2,4,-6,-5], columns: [1,2,-5,-6,-3,-4]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [-5,2,-4,-3,-1,6], columns: [4,-3,-2,1,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
