format: 1
label: "8.24.3.408"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,1,-1,2,-2,-1,0], [-1,-1,0,3,3,2,0,0], [-1,-1,3,1,-1,-1,3,-1], [-1,0,2,1,-2,1,-2,3], [-1,1,1,-1,-1,3,-1,-3], [-1,2,-2,3,-2,-1,0,-1], [-1,2,-1,-1,0,2,3,2]]
primitive: true
components: ["8.24.3.408"]
transpose: "8.24.3.249"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,-7,1,6,8,-4,2,-5], columns: [4,5,6,-1,-2,-3,-8,7]}]
transpose_witness: {rows: [7,3,-1,-5,4,-8,-6,-2], columns: [-4,-8,5,6,2,7,1,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
