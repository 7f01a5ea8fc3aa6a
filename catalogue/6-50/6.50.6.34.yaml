format: 1
label: "6.50.6.34"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,0,5,2,-4,-1], [-2,4,1,-2,0,5], [-2,5,-2,1,0,-4], [-1,0,0,6,3,2], [-1,0,4,-2,5,-2]]
primitive: true
components: ["6.50.6.34"]
transpose: "6.50.6.49"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,3,-2,6,1,-4], columns: [4,5,6,-1,-2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
