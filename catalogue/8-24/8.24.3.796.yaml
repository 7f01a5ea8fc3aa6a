format: 1
label: "8.24.3.796"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-3,0,2,2,-1,1,1,-2], [-1,-2,0,2,3,-1,1,2], [-1,0,2,-2,1,3,-1,2], [-1,2,-2,0,-1,1,3,2], [-1,2,-2,2,1,1,-3,0], [-1,2,0,-2,3,-1,1,-2], [-1,2,2,0,-1,-3,-1,2]]
primitive: true
components: ["8.24.3.796"]
transpose: "8.24.3.766"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [4,-8,-3,5,-1,2,-7,6], columns: [-6,4,-3,-8,-5,7,1,2]}, {rows: [2,1,7,6,8,4,3,5], columns: [1,8,-3,-4,5,-7,-6,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
