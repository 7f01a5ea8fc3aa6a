format: 1
label: "6.50.6.48"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-3,0,4,5,0,0], [-2,3,1,-2,4,4], [-1,6,-2,1,-2,-2], [0,-1,-5,4,2,2], [0,0,0,0,-5,5]]
primitive: true
components: ["6.50.6.48"]
transpose: "6.50.6.32"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,6], columns: [-1,-2,-3,-4,-6,-5]}, {rows: [1,2,3,4,5,-6], columns: [1,2,3,4,6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
