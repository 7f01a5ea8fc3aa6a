format: 1
label: "8.24.3.249"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,2,1,1,-2,-2,0], [-1,-1,1,1,3,1,3,-1], [-1,0,2,1,-2,2,1,3], [-1,1,1,-1,-1,3,-1,-3], [-1,2,-3,3,0,1,0,0], [-1,2,-1,-3,2,1,0,2], [-1,2,0,-1,-2,-2,3,-1]]
primitive: true
components: ["8.24.3.249"]
transpose: "8.24.3.408"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,7,5,8,-3,1,-2,-4], columns: [4,-3,2,-1,6,-5,-8,7]}]
transpose_witness: {rows: [7,5,-8,-1,3,4,6,-2], columns: [-3,-8,2,5,-4,-7,1,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
