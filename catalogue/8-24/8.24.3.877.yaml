format: 1
label: "8.24.3.877"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,1,3,-2,0,2,-1], [-2,1,1,1,0,2,-2,3], [-2,3,-1,1,2,-2,0,-1], [-1,-2,2,0,3,1,-1,-2], [-1,0,2,-2,1,-1,3,2], [-1,2,0,-2,-1,3,1,-2], [0,-1,-3,1,2,2,2,1]]
primitive: true
components: ["8.24.3.877"]
transpose: "8.24.3.872"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.2"
  structure: "C12"
  generators: [{rows: [3,-7,-5,6,-2,-4,8,1], columns: [-8,7,1,-6,-4,-3,-2,-5]}]
transpose_witness: {rows: [1,3,4,2,6,7,5,8], columns: [1,4,3,2,7,6,5,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
