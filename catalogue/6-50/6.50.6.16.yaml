format: 1
label: "6.50.6.16"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,4,4,-2,-2,-1], [-2,2,1,4,3,4], [-1,2,-2,4,0,-5], [0,-4,5,2,1,-2], [0,-1,0,3,-6,2]]
primitive: true
components: ["6.50.6.16"]
transpose: "6.50.6.11"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,3,-2,5,-4,1], columns: [-5,4,6,-2,1,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
