format: 1
label: "8.25.4.215"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,-1,1,2,3,-1], [-1,-1,1,2,0,3,0,3], [-1,-1,2,1,4,-1,0,-1], [-1,1,2,2,-2,1,-1,-3], [-1,2,3,-1,-1,-2,1,2], [-1,3,-2,2,1,-1,-2,1], [0,-1,-1,3,-1,-2,3,0]]
primitive: true
components: ["8.25.4.215"]
transpose: "8.25.4.217"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,8,1,-2,-7,6,-3], columns: [5,3,-2,-6,-1,4,-8,7]}]
transpose_witness: {rows: [1,2,4,3,5,6,7,8], columns: [1,2,4,3,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
