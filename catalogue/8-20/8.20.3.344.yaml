format: 1
label: "8.20.3.344"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,0,2,-1,-1], [-2,3,0,0,1,-1,-2,1], [-1,0,-1,3,2,0,1,-2], [-1,0,1,2,-1,0,2,3], [-1,2,0,-2,0,1,3,-1], [0,-1,-1,-1,3,2,0,2], [0,-1,2,-1,2,-3,1,0]]
primitive: true
components: ["8.20.3.344"]
transpose: "8.20.3.340"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,8,5,-4,-7,6,-3], columns: [-3,-6,1,8,7,2,-5,-4]}]
transpose_witness: {rows: [2,-1,-7,5,8,-6,-4,3], columns: [-3,-6,1,8,7,2,-4,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
