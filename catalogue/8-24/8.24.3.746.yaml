format: 1
label: "8.24.3.746"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,2,-1,-1,0,1,2,2], [-1,-1,1,2,3,-2,0,2], [-1,-1,3,1,-1,3,-1,1], [-1,0,-1,2,2,2,1,-3], [-1,1,3,0,-1,-2,2,-2], [-1,2,-1,3,-2,-1,-2,0], [-1,2,1,-2,2,0,-3,-1]]
primitive: true
components: ["8.24.3.746"]
transpose: "8.24.3.745"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,-6,7,1,-8,2,-3,5], columns: [3,6,-1,-5,4,-2,8,-7]}]
transpose_witness: {rows: [1,2,4,3,5,6,7,8], columns: [1,2,4,3,5,6,8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
