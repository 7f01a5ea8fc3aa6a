format: 1
label: "6.36.5.10"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0], [-2,3,-2,3,-3,-1], [-2,3,2,-1,3,-3], [-1,0,1,4,3,3], [-1,0,5,0,-3,1], [-1,3,-1,-3,0,4]]
primitive: true
components: ["6.36.5.10"]
transpose: "6.36.5.17"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,-3,2,6,1,-4], columns: [3,-5,-1,6,2,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
