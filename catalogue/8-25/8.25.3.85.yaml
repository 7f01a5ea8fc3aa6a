format: 1
label: "8.25.3.85"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,-1,0,0,2,-1,-1], [-2,1,1,2,2,-3,1,1], [-1,-2,3,1,1,1,-2,-2], [-1,0,2,-3,1,1,0,3], [-1,0,2,1,-3,1,3,0], [0,-1,-1,0,3,2,3,-1], [0,-1,-1,3,0,2,-1,3]]
primitive: true
components: ["8.25.3.85"]
transpose: "8.25.3.88"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [5,-8,-3,-4,1,-6,-7,-2], columns: [4,-8,-3,1,-5,-6,-7,-2]}, {rows: [2,-1,-4,3,-7,-8,5,6], columns: [-2,1,-6,7,8,3,-4,-5]}]
transpose_witness: {rows: [1,-2,-6,3,7,8,4,5], columns: [2,1,3,5,6,4,-7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
