format: 1
label: "8.24.3.363"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,0,1,2,-2,-1,-1], [-1,-2,3,3,0,1,0,0], [-1,0,2,-3,2,2,-1,1], [-1,1,-1,1,1,1,3,3], [-1,1,1,-1,-1,1,3,-3], [-1,1,2,-1,-3,-2,0,2], [-1,2,-1,1,-2,3,-2,0]]
primitive: true
components: ["8.24.3.363"]
transpose: "8.24.3.555"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-4,-1,2,-6,5,8,-7], columns: [-4,-3,2,1,-6,5,8,-7]}]
transpose_witness: {rows: [7,-8,-1,2,6,3,-4,-5], columns: [-6,-5,8,4,2,7,-1,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
