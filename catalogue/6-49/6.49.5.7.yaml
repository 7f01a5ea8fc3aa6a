format: 1
label: "6.49.5.7"
order: 6
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1], [-3,1,1,3,-2,5], [-3,2,5,-3,1,-1], [-2,-1,1,5,3,-3], [-1,3,-3,-1,5,2], [-1,5,-2,1,-3,-3]]
primitive: true
components: ["6.49.5.7"]
transpose: "6.49.5.8"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-5,-1,-6,2,4], columns: [-3,4,1,-2,6,-5]}, {rows: [2,-6,-4,5,-3,-1], columns: [-6,1,-4,5,-3,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
