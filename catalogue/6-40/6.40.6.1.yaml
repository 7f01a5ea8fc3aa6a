format: 1
label: "6.40.6.1"
order: 6
weight: 40
max_entry: 6
representative: [[-6,-2,0,0,0,0], [-1,3,-5,-2,-1,0], [-1,3,1,0,5,-2], [-1,3,1,4,-3,-2], [-1,3,3,-2,-1,4], [0,0,-2,4,2,4]]
primitive: true
components: ["6.40.6.1"]
transpose: "6.40.6.3"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,3,2,5,4,6], columns: [1,2,-5,6,-3,4]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
