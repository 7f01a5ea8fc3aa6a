format: 1
label: "8.22.3.68"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,0,0,3,0,-2,-2,-1], [-2,0,2,1,0,0,2,3], [-2,2,1,0,0,3,0,-2], [-1,2,0,-2,3,-2,0,0], [0,-3,2,0,2,0,1,-2], [0,-1,0,0,2,2,-3,2], [0,0,-3,2,2,1,2,0]]
primitive: true
components: ["8.22.3.68"]
transpose: "8.22.3.66"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,7,-6,-4,-2,1,5,-8], columns: [-8,1,-3,-7,-4,-6,-5,2]}, {rows: [2,-1,-5,8,3,7,-6,-4], columns: [-4,7,6,1,8,-3,-2,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
