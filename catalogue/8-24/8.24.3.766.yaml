format: 1
label: "8.24.3.766"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-2,0,-2,0,2,2,2,2], [-2,2,0,2,-2,-2,0,2], [-2,2,2,-2,0,2,-2,0], [-1,-1,3,1,-1,1,3,-1], [-1,1,-1,3,1,1,-1,-3], [-1,1,1,-1,3,-3,1,-1], [0,-2,2,2,2,0,-2,2]]
primitive: true
components: ["8.24.3.766"]
transpose: "8.24.3.796"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [-6,4,-3,-8,-5,7,1,2], columns: [4,-8,-3,5,-1,2,-7,6]}, {rows: [1,8,-3,-4,5,-7,-6,2], columns: [2,1,7,6,8,4,3,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
