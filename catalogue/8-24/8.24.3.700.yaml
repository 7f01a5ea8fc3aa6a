format: 1
label: "8.24.3.700"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,3,0,0,-3,-1,-1], [-2,1,1,-2,3,2,0,1], [-2,2,-1,2,0,1,1,-3], [-1,-1,2,3,-1,2,0,2], [-1,2,-2,1,0,-1,-3,2], [-1,2,0,-1,-2,-1,3,2], [0,-1,-1,2,3,-2,2,1]]
primitive: true
components: ["8.24.3.700"]
transpose: "8.24.3.618"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,6,-5,4,-3,8,-7], columns: [3,-6,-1,-8,-7,2,5,4]}]
transpose_witness: {rows: [5,-1,6,-4,8,3,2,7], columns: [-3,-8,7,5,1,-4,-2,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
