format: 1
label: "8.23.3.41"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-1,0,2,1,3,-2,0], [-2,0,3,1,-2,0,2,-1], [-2,2,-1,2,2,-2,1,1], [-1,1,2,-2,2,-1,-2,-2], [-1,3,0,-2,-1,2,0,2], [0,-2,2,-1,2,0,1,3], [0,0,-1,-1,2,2,3,-2]]
primitive: true
components: ["8.23.3.41"]
transpose: "8.23.3.40"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,7,-1,5,-4,-8,-2,6], columns: [-3,-7,1,5,-4,8,2,-6]}, {rows: [2,6,8,-4,-5,-1,3,-7], columns: [-6,1,7,-4,-5,2,-8,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
