format: 1
label: "8.20.3.378"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,-1,2,3,-1,0], [-2,0,2,3,-1,0,1,-1], [-1,1,2,-2,1,-2,2,1], [-1,2,-1,1,2,-2,-2,-1], [-1,3,-1,0,-2,1,0,2], [0,-1,-1,2,2,0,1,3], [0,-1,2,0,-1,-1,-3,2]]
primitive: true
components: ["8.20.3.378"]
transpose: "8.20.3.364"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,8,6,-5,4,-3,-1,-2], columns: [-8,-4,-5,2,3,-7,6,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
