format: 1
label: "8.25.4.247"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,0,1,3,0], [-1,-2,1,1,2,3,1,-2], [-1,1,-2,4,1,0,-1,1], [-1,1,2,-1,1,2,-2,3], [-1,1,2,0,3,-3,0,-1], [-1,1,3,2,-3,0,0,-1], [0,-2,1,1,0,-1,3,3]]
primitive: true
components: ["8.25.4.247"]
transpose: "8.25.4.246"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,7,-5,-1,3,8,-2,-6], columns: [-4,3,-2,1,7,-8,-5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
