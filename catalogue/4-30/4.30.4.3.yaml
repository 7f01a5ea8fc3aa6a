format: 1
label: "4.30.4.3"
order: 4
weight: 30
max_entry: 4
representative: [[-4,-3,-2,-1], [-3,4,1,-2], [-2,-1,4,3], [-1,2,-3,4]]
primitive: true
components: ["4.30.4.3"]
transpose: "4.30.4.2"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-4,-1,2], columns: [-3,-4,1,2]}, {rows: [2,-1,4,-3], columns: [-2,1,4,-3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
