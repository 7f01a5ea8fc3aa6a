format: 1
label: "4.46.5.2"
order: 4
weight: 46
max_entry: 5
representative: [[-5,-4,-2,-1], [-4,5,1,-2], [-2,-1,5,4], [-1,2,-4,5]]
primitive: true
components: ["4.46.5.2"]
transpose: "4.46.5.1"
cardinality: "18432"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-4,-1,2], columns: [-3,-4,1,2]}, {rows: [2,-1,4,-3], columns: [-2,1,4,-3]}]
transpose_witness: {rows: [1,2,3,4], columns: [1,2,3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
