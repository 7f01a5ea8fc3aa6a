format: 1
label: "7.49.5.29"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-4,1,4,2,2,2,2], [-2,4,1,-3,-3,-3,1], [-1,2,-5,1,1,1,4], [-1,2,-1,-3,0,5,-3], [-1,2,-1,0,5,-3,-3], [-1,2,-1,5,-3,0,-3]]
primitive: true
components: ["7.49.5.29"]
transpose: "7.49.5.27"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,3,4,6,7,5], columns: [1,2,3,6,4,5,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
