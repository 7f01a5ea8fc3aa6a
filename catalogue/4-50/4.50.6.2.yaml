format: 1
label: "4.50.6.2"
order: 4
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1], [-3,6,-1,2], [-2,1,6,-3], [-1,-2,3,6]]
primitive: true
components: ["4.50.6.2"]
transpose: "4.50.6.3"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,4,-1,-2], columns: [-3,4,1,-2]}, {rows: [2,-1,-4,3], columns: [-2,1,-4,3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
