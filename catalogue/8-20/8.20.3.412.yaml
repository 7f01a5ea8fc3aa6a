format: 1
label: "8.20.3.412"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,1,1,2,-3,0], [-2,3,0,0,1,-1,1,-2], [-1,-1,2,-2,2,1,2,1], [-1,0,3,1,-2,-2,0,1], [-1,1,-1,2,-1,2,2,2], [0,-2,0,3,2,-1,1,-1], [0,-1,1,0,-2,2,1,-3]]
primitive: true
components: ["8.20.3.412"]
transpose: "8.20.3.388"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,7,1,-6,8,4,-2,-5], columns: [2,-1,-8,7,-6,5,-4,3]}]
transpose_witness: {rows: [1,3,2,6,4,5,8,-7], columns: [1,3,2,6,4,5,-8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
