format: 1
label: "8.24.3.514"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-1,0,-2,-1,-1], [-1,-2,3,1,2,1,0,2], [-1,0,0,3,0,2,-1,-3], [-1,1,-2,3,1,-2,0,2], [-1,1,-1,-1,3,1,3,-1], [-1,1,1,1,-3,1,3,1], [-1,2,-1,-1,0,3,-2,2]]
primitive: true
components: ["8.24.3.514"]
transpose: "8.24.3.566"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,5,-8,-1,-2,7,-6,3], columns: [-4,8,-6,1,7,3,-5,-2]}]
transpose_witness: {rows: [5,-7,-4,-8,-3,-2,1,-6], columns: [7,-6,-3,1,-5,-8,-2,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
