format: 1
label: "8.25.3.101"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,3,0,-1,0,1,-2,-1], [-2,0,2,0,0,2,3,2], [-1,-1,2,3,-1,0,0,-3], [-1,0,0,3,1,-1,-2,3], [-1,1,0,0,3,-3,2,-1], [0,-2,3,-2,2,0,-2,0], [0,-1,-2,1,3,3,0,-1]]
primitive: true
components: ["8.25.3.101"]
transpose: "8.25.3.102"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-5,-3,8,6,2,-7,-1], columns: [8,-4,-3,5,2,1,-7,-6]}, {rows: [2,-1,-7,6,-8,-4,3,5], columns: [-2,1,7,-6,8,4,-3,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
