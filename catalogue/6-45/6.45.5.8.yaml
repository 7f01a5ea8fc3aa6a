format: 1
label: "6.45.5.8"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-4,3,3,1,1,-3], [-1,-3,3,1,4,3], [-1,0,3,1,-5,3], [-1,3,-3,4,1,3], [-1,3,0,-5,1,3]]
primitive: true
components: ["6.45.5.8"]
transpose: "6.45.5.4"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [6,-5,-2,1,-3,-4], columns: [4,-6,-2,-5,1,-3]}, {rows: [1,2,5,6,3,4], columns: [1,3,2,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
