format: 1
label: "8.25.4.63"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,1,3,0,-3,-1,-1,0], [-1,-1,1,4,1,0,1,-2], [-1,0,3,-2,3,1,1,0], [-1,1,0,2,1,1,-1,4], [-1,3,-1,0,0,3,-1,-2], [-1,3,-1,0,1,-3,2,0], [0,0,0,0,-2,2,4,1]]
primitive: true
components: ["8.25.4.63"]
transpose: "8.25.4.23"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-8,-7,5,6,-3,-4,2,1], columns: [7,-5,6,8,2,-3,-1,-4]}]
transpose_witness: {rows: [4,-8,-2,-1,7,5,3,-6], columns: [-3,4,-5,1,-6,8,7,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
