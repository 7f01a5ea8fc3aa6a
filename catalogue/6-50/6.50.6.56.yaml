format: 1
label: "6.50.6.56"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-2,-2,2,2,3,5], [-2,1,1,6,-2,-2], [-2,3,5,-2,2,-2], [-1,4,-4,1,4,0], [-1,4,0,-1,-4,4]]
primitive: true
components: ["6.50.6.56"]
transpose: "6.50.6.54"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-4,-1,2,-6,5], columns: [-4,5,6,1,-2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
