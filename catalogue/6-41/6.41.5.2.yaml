format: 1
label: "6.41.5.2"
order: 6
weight: 41
max_entry: 5
representative: [[-5,-3,-2,-1,-1,-1], [-3,3,-1,2,3,3], [-2,3,3,-3,-3,1], [-1,-3,5,1,2,1], [-1,1,1,5,-3,-2], [-1,2,1,-1,3,-5]]
primitive: true
components: ["6.41.5.2"]
transpose: "6.41.5.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-3,2,-6,-1,4], columns: [-4,5,6,1,-2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
