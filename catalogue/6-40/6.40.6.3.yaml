format: 1
label: "6.40.6.3"
order: 6
weight: 40
max_entry: 6
representative: [[-6,-1,-1,-1,-1,0], [-2,3,3,3,3,0], [0,-5,1,1,3,-2], [0,-2,0,4,-2,4], [0,-1,5,-3,-1,2], [0,0,-2,-2,4,4]]
primitive: true
components: ["6.40.6.3"]
transpose: "6.40.6.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,5,-6,3,-4], columns: [-1,-3,-2,-5,-4,-6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
