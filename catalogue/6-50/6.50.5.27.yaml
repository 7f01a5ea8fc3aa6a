format: 1
label: "6.50.5.27"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,4,-2,3,2,-1], [-2,1,3,2,-4,4], [-2,1,5,-2,0,-4], [-1,0,2,-2,5,4], [0,-4,2,5,2,-1]]
primitive: true
components: ["6.50.5.27"]
transpose: "6.50.5.28"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-3,2,6,-1,-4], columns: [-5,-6,4,-3,1,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
