format: 1
label: "8.23.4.19"
order: 8
weight: 23
max_entry: 4
representative: [[-4,-2,-1,-1,-1,0,0,0], [-2,2,0,1,3,-2,-1,0], [-1,-1,4,2,0,1,0,0], [-1,2,0,0,0,1,4,-1], [-1,3,0,0,-2,2,-2,1], [0,-1,-2,2,2,3,0,1], [0,0,-1,2,-1,0,-1,-4], [0,0,-1,3,-2,-2,1,2]]
primitive: true
components: ["8.23.4.19"]
transpose: "8.23.4.16"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,6,1,7,8,-2,-4,-5], columns: [3,4,-1,-2,6,-5,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
