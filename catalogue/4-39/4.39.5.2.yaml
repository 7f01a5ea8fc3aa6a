format: 1
label: "4.39.5.2"
order: 4
weight: 39
max_entry: 5
representative: [[-5,-3,-2,-1], [-3,5,-1,2], [-2,1,5,-3], [-1,-2,3,5]]
primitive: true
components: ["4.39.5.2"]
transpose: "4.39.5.3"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,4,-1,-2], columns: [-3,4,1,-2]}, {rows: [2,-1,-4,3], columns: [-2,1,-4,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
