format: 1
label: "6.45.6.8"
order: 6
weight: 45
max_entry: 6
representative: [[-6,-2,-2,-1,0,0], [-3,4,4,2,0,0], [0,-4,4,0,-3,-2], [0,-2,-1,6,0,2], [0,-2,2,0,6,-1], [0,-1,2,-2,0,6]]
primitive: true
components: ["6.45.6.8"]
transpose: "6.45.6.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-3,2,6,-1,-4], columns: [-5,-3,2,6,1,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
