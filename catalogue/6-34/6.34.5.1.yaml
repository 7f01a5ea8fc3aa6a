format: 1
label: "6.34.5.1"
order: 6
weight: 34
max_entry: 5
representative: [[-5,-2,-2,-1,0,0], [-2,0,3,4,-2,-1], [-2,4,1,0,2,3], [-1,2,2,-3,0,-4], [0,-3,4,-2,1,2], [0,-1,0,2,5,-2]]
primitive: true
components: ["6.34.5.1"]
transpose: "6.34.5.3"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,3,-2,5,-4,-1], columns: [-5,-4,6,2,1,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
