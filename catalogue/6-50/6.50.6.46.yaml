format: 1
label: "6.50.6.46"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-3,0,3,4,0,4], [-2,5,2,1,0,-4], [-1,2,-1,-2,6,2], [0,-4,4,0,3,-3], [0,-1,-4,5,2,-2]]
primitive: true
components: ["6.50.6.46"]
transpose: "6.50.6.33"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,5,6,-1,-2,-3], columns: [-5,4,-6,-2,1,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
