format: 1
label: "7.49.5.27"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-4,1,4,2,2,2,2], [-2,4,1,-5,-1,-1,-1], [-1,2,-3,1,-3,0,5], [-1,2,-3,1,0,5,-3], [-1,2,-3,1,5,-3,0], [-1,2,1,4,-3,-3,-3]]
primitive: true
components: ["7.49.5.27"]
transpose: "7.49.5.29"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,3,5,6,4,7], columns: [1,2,3,4,7,5,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
