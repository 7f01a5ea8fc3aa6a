format: 1
label: "6.50.6.21"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,6,0,0,-2,-1], [-2,-1,6,3,0,0], [-1,2,0,0,6,3], [0,0,-3,6,1,-2], [0,0,-1,2,-3,6]]
primitive: true
components: ["6.50.6.21"]
transpose: "6.50.6.19"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-5,-1,-6,2,4], columns: [-3,-4,1,2,-6,5]}, {rows: [2,-1,4,-3,6,-5], columns: [-2,1,5,6,-3,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
