format: 1
label: "6.50.5.28"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,4,1,1,0,-4], [-2,-2,3,5,2,2], [-2,3,2,-2,-2,5], [-1,2,-4,0,5,2], [0,-1,4,-4,4,-1]]
primitive: true
components: ["6.50.5.28"]
transpose: "6.50.5.27"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,-6,4,-3,1,2], columns: [5,-3,2,6,-1,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
