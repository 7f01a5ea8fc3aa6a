format: 1
label: "6.50.6.54"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-2,-2,1,3,4,4], [-2,2,1,5,-4,0], [-2,2,6,-2,1,-1], [-1,3,-2,2,4,-4], [-1,5,-2,-2,0,4]]
primitive: true
components: ["6.50.6.54"]
transpose: "6.50.6.56"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,6,1,-2,-3], columns: [3,-4,-1,2,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
