format: 1
label: "8.20.3.383"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,-1,2,3,-1,0], [-2,1,3,0,0,-2,1,-1], [-1,0,1,2,-2,1,0,3], [-1,1,-1,3,0,0,-2,-2], [-1,3,-2,0,1,0,2,1], [0,-2,0,2,3,-1,1,1], [0,-1,0,1,-1,2,3,-2]]
primitive: true
components: ["8.20.3.383"]
transpose: "8.20.3.363"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-6,-1,-5,4,2,-8,7], columns: [-3,6,1,8,-7,-2,5,-4]}]
transpose_witness: {rows: [5,-2,4,8,7,-6,-1,3], columns: [-7,-2,4,8,1,-6,3,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
