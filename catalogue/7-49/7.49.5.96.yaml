format: 1
label: "7.49.5.96"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1,0], [-3,1,3,2,-4,3,-1], [-3,4,1,-2,3,1,3], [-2,2,-2,5,2,-2,-2], [-1,-3,4,2,1,-3,3], [-1,-1,3,-2,3,0,-5], [0,-3,-1,2,3,5,1]]
primitive: true
components: ["7.49.5.96"]
transpose: "7.49.5.95"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [-6,3,5,-4,-2,7,1], columns: [-7,3,5,-4,-2,-1,-6]}]
transpose_witness: {rows: [1,3,2,4,6,5,-7], columns: [1,3,2,4,6,5,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
