format: 1
label: "8.20.4.59"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-2,2,2,2,2,0,0,0], [0,-3,1,1,1,-2,-2,0], [0,-2,0,0,2,2,2,-2], [0,-1,-1,3,-1,0,2,2], [0,-1,3,-1,-1,2,0,2], [0,0,-2,0,2,2,-2,2], [0,0,0,-2,2,-2,2,2]]
primitive: true
components: ["8.20.4.59"]
transpose: "8.20.4.28"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [-1,-2,5,-8,3,-6,-7,-4], columns: [-1,-4,-3,-2,-5,-8,-7,-6]}, {rows: [1,2,3,4,6,5,8,7], columns: [1,2,4,3,5,7,6,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
