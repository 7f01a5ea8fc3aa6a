format: 1
label: "6.50.6.32"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,0,3,6,-1,0], [-2,4,1,-2,-5,0], [-2,5,-2,1,4,0], [-1,0,4,-2,2,-5], [-1,0,4,-2,2,5]]
primitive: true
components: ["6.50.6.32"]
transpose: "6.50.6.48"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-6,-5], columns: [-1,-2,-3,-4,-5,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
