format: 1
label: "8.25.3.52"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,3,-1,-1,2,0,0], [-2,2,-1,1,2,-1,-3,-1], [-1,-1,2,3,1,-2,2,-1], [-1,1,-2,3,-1,2,1,2], [-1,2,-1,-2,2,-1,3,1], [0,-2,1,0,3,1,-1,3], [0,-1,-1,0,2,3,1,-3]]
primitive: true
components: ["8.25.3.52"]
transpose: "8.25.3.49"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,7,5,6,-3,-4,-2,1], columns: [-8,6,5,7,-3,-2,-4,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
