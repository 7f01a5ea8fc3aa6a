format: 1
label: "6.50.6.49"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-3,0,4,5,0,0], [-2,5,1,-2,0,4], [-1,2,-2,1,6,-2], [0,-4,0,0,3,5], [0,-1,5,-4,2,-2]]
primitive: true
components: ["6.50.6.49"]
transpose: "6.50.6.34"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,5,6,-1,-2,-3], columns: [-5,3,-2,6,1,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
