format: 1
label: "8.25.3.47"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,2,-1,1,2,-2,-1], [-2,2,1,2,-3,-1,1,1], [-1,-1,1,3,3,-2,0,0], [-1,1,-2,1,1,2,3,-2], [-1,2,-1,-2,2,-1,1,3], [0,-2,3,-1,0,1,3,1], [0,-1,-1,2,0,3,-1,3]]
primitive: true
components: ["8.25.3.47"]
transpose: "8.25.3.46"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,6,-5,7,3,-2,-4,-1], columns: [-8,-6,-4,3,7,2,-5,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
