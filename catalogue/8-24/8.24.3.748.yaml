format: 1
label: "8.24.3.748"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,3,-1,-1,-1,1,1,1], [-1,-1,-2,2,3,0,1,2], [-1,-1,2,3,-2,1,2,0], [-1,-1,3,-2,2,2,0,1], [-1,1,0,2,1,2,-3,-2], [-1,1,1,0,2,-2,2,-3], [-1,1,2,1,0,-3,-2,2]]
primitive: true
components: ["8.24.3.748"]
transpose: "8.24.3.749"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [2,-1,6,7,8,-3,-4,-5], columns: [-2,1,-6,-8,-7,3,5,4]}, {rows: [1,2,4,5,3,8,6,7], columns: [1,2,5,3,4,8,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
