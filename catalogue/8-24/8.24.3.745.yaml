format: 1
label: "8.24.3.745"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,2,-1,-1,0,1,2,2], [-1,-1,1,2,2,0,-2,3], [-1,-1,3,1,-1,3,1,-1], [-1,0,-1,3,2,-1,2,-2], [-1,1,3,-2,2,-2,0,-1], [-1,2,-1,0,1,2,-3,-2], [-1,2,1,2,-3,-2,-1,0]]
primitive: true
components: ["8.24.3.745"]
transpose: "8.24.3.746"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,6,-5,-1,3,-2,8,-7], columns: [-3,-6,1,8,-7,2,5,-4]}]
transpose_witness: {rows: [1,2,4,3,5,6,8,7], columns: [1,2,4,3,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
