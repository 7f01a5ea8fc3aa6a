format: 1
label: "6.50.6.41"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-3,-1,4,4,2,2], [-2,6,-1,1,-2,2], [-1,3,2,-2,4,-4], [0,0,-5,3,4,0], [0,0,0,-4,3,5]]
primitive: true
components: ["6.50.6.41"]
transpose: "6.50.6.26"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,4,-1,-2,6,-5], columns: [-2,1,-6,5,-4,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
