format: 1
label: "8.25.4.217"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,-1,1,2,3,-1], [-1,-1,1,2,2,-1,2,3], [-1,-1,2,1,2,3,-2,-1], [-1,1,4,0,-2,-1,1,-1], [-1,2,-1,3,1,-2,-1,-2], [-1,3,0,0,-1,1,-2,3], [0,-1,-1,3,-3,2,1,0]]
primitive: true
components: ["8.25.4.217"]
transpose: "8.25.4.215"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,-4,6,2,1,-3,8,-7], columns: [3,-5,-1,-8,2,7,-6,4]}]
transpose_witness: {rows: [1,2,4,3,5,6,7,8], columns: [1,2,4,3,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
