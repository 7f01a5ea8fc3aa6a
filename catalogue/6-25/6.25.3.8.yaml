format: 1
label: "6.25.3.8"
order: 6
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1], [-3,3,-1,-1,1,2], [-2,1,1,3,1,-3], [-1,-2,3,-1,3,1], [-1,-1,1,3,-2,3], [-1,1,3,-2,-3,-1]]
primitive: true
components: ["6.25.3.8"]
transpose: "6.25.3.9"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,5,-6,-2,-4,-1], columns: [-4,6,1,-3,-2,-5]}, {rows: [2,-1,-4,3,6,-5], columns: [-2,1,-6,-5,4,3]}]
transpose_witness: {rows: [1,-2,-6,3,4,-5], columns: [2,1,3,6,5,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
