format: 1
label: "6.50.6.35"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,0,6,0,-3,-1], [-2,3,2,-1,4,4], [-2,4,-2,4,-3,1], [-1,0,1,4,4,-4], [-1,4,-1,-4,0,-4]]
primitive: true
components: ["6.50.6.35"]
transpose: "6.50.6.47"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,4,-3,6,-5], columns: [3,-5,-1,-6,2,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
