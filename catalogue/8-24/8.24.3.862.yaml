format: 1
label: "8.24.3.862"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,0,2,-1,2,3,-1], [-2,0,2,1,2,-3,1,1], [-2,3,1,1,-2,0,-2,-1], [-1,-1,1,0,3,2,-2,-2], [-1,1,2,-3,0,2,1,2], [-1,2,-3,1,2,1,0,2], [0,-2,1,2,-1,1,-2,3]]
primitive: true
components: ["8.24.3.862"]
transpose: "8.24.3.869"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,7,-8,-1,6,-5,-2,3], columns: [-2,1,7,5,-4,8,-3,-6]}, {rows: [3,-2,-6,-5,-8,1,-7,-4], columns: [6,-5,-3,1,-8,-4,-7,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
