format: 1
label: "8.22.3.66"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,0,0,2,2,-3,-1,0], [-2,0,2,1,0,2,0,-3], [-2,3,1,0,-2,0,0,2], [-1,0,0,0,3,2,2,2], [0,-2,0,3,-2,0,2,1], [0,-2,2,0,0,1,-3,2], [0,-1,3,-2,0,-2,2,0]]
primitive: true
components: ["8.22.3.66"]
transpose: "8.22.3.68"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-7,-6,-1,-8,3,2,5], columns: [-2,1,5,-8,-3,-7,6,4]}, {rows: [2,8,-3,-5,-7,-6,-4,-1], columns: [6,-5,1,-4,7,-3,2,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
