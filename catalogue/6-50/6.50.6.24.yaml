format: 1
label: "6.50.6.24"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,-1,6,3,0,0], [-2,4,-2,4,-3,-1], [-2,4,2,-4,1,-3], [-1,2,-1,2,6,2], [-1,2,1,-2,-2,6]]
primitive: true
components: ["6.50.6.24"]
transpose: "6.50.6.24"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,4,-3,6,-5], columns: [-3,-4,1,2,6,-5]}]
transpose_witness: {rows: [5,6,4,2,-3,-1], columns: [-5,3,6,-4,-2,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
