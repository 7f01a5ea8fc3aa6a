format: 1
label: "6.50.6.6"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,2,6,0,-1,0], [-2,5,-2,1,4,0], [-1,2,-2,4,-5,0], [0,-2,1,4,2,-5], [0,-2,1,4,2,5]]
primitive: true
components: ["6.50.6.6"]
transpose: "6.50.6.5"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-6,-5], columns: [-1,-2,-3,-4,-5,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
