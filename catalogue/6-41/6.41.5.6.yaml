format: 1
label: "6.41.5.6"
order: 6
weight: 41
max_entry: 5
representative: [[-5,-3,-2,-1,-1,-1], [-3,5,1,-2,-1,1], [-2,-1,5,1,3,-1], [-1,-1,1,3,-2,5], [-1,1,-3,1,5,2], [-1,2,-1,5,-1,-3]]
primitive: true
components: ["6.41.5.6"]
transpose: "6.41.5.5"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-5,-1,-6,2,4], columns: [-3,-5,1,6,2,-4]}, {rows: [2,-1,6,5,-4,-3], columns: [-2,1,4,-3,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
