format: 1
label: "8.20.3.427"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,0,1,1,-3,-1], [-2,2,1,1,-2,1,2,-1], [-1,0,-1,0,2,3,1,2], [-1,1,-1,3,2,-2,0,0], [-1,1,2,-2,1,-2,1,2], [0,-3,2,1,1,0,2,-1], [0,-1,1,2,-2,0,-1,3]]
primitive: true
components: ["8.20.3.427"]
transpose: "8.20.3.426"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-5,-6,-1,2,3,8,-7], columns: [-6,-8,-5,-7,3,1,4,2]}, {rows: [2,-7,-3,8,-4,-6,1,5], columns: [7,1,-3,-6,-5,8,-2,4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
