format: 1
label: "8.18.3.82"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,1,2,0,-2,-2,-1,0], [-1,-1,2,1,-1,3,1,0], [-1,0,0,3,2,0,-2,0], [-1,1,0,1,1,-1,3,-2], [-1,1,1,-1,2,0,1,3], [-1,3,-1,-1,0,2,-1,-1], [0,-1,2,-2,2,0,-1,-2]]
primitive: true
components: ["8.18.3.82"]
transpose: "8.18.3.87"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,8,6,1,7,-3,-5,-2], columns: [4,-7,5,-1,-3,8,2,-6]}]
transpose_witness: {rows: [6,3,-1,-5,7,4,-2,-8], columns: [-3,-7,2,5,-8,1,-6,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
