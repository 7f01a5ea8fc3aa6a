format: 1
label: "6.50.6.33"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,0,5,2,-4,-1], [-2,3,2,-1,4,-4], [-2,4,1,-2,0,5], [-1,0,0,6,3,2], [-1,4,-4,2,-3,-2]]
primitive: true
components: ["6.50.6.33"]
transpose: "6.50.6.46"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-4,6,2,-1,-3], columns: [-4,-5,-6,1,2,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
