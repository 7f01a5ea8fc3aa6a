format: 1
label: "8.25.3.34"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,2,-1,1,2,-2,-1], [-2,1,1,2,2,-3,1,1], [-1,0,-1,2,0,3,1,3], [-1,1,2,-1,-3,0,3,0], [-1,3,-3,1,-1,0,0,-2], [0,-2,1,3,0,1,1,-3], [0,0,-1,-2,3,1,3,-1]]
primitive: true
components: ["8.25.3.34"]
transpose: "8.25.3.21"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-3,2,-1,8,7,-6,-5], columns: [-6,-8,-4,3,-7,1,5,2]}]
transpose_witness: {rows: [2,1,3,4,6,5,-8,-7], columns: [1,-6,7,-5,-3,-2,4,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
