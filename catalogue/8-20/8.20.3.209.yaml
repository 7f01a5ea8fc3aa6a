format: 1
label: "8.20.3.209"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,1,2,2,2,-1,-1], [-2,3,0,-2,1,1,0,1], [-1,0,3,-1,-2,0,1,-2], [-1,1,0,2,1,-2,3,0], [-1,1,1,2,-2,-1,-2,2], [0,-2,2,-1,1,0,1,3], [0,0,-1,1,-2,3,2,1]]
primitive: true
components: ["8.20.3.209"]
transpose: "8.20.3.313"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,-6,4,-3,-8,2,1,5], columns: [8,3,-2,5,-4,7,-6,-1]}]
transpose_witness: {rows: [6,-5,7,8,-3,4,-2,1], columns: [-8,5,-2,-3,1,6,-4,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
