format: 1
label: "8.25.3.21"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,0,1,2,3,-1,0], [-2,3,1,-2,-1,-2,-1,-1], [-1,-1,3,1,-2,1,2,-2], [-1,0,1,0,3,-2,3,1], [-1,1,0,3,-2,-1,0,3], [0,-2,3,0,1,-1,-3,1], [0,0,-1,3,1,-2,-1,-3]]
primitive: true
components: ["8.25.3.21"]
transpose: "8.25.3.34"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,5,4,-3,-2,-8,1,6], columns: [-7,3,-2,8,-6,5,1,-4]}]
transpose_witness: {rows: [1,-6,-5,7,-4,-2,3,8], columns: [2,1,3,4,6,5,-8,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
