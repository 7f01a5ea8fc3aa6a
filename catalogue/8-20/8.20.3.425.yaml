format: 1
label: "8.20.3.425"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,0,0,2,-2,-2], [-2,3,0,0,1,-1,-1,2], [-1,-1,0,3,0,2,1,2], [-1,0,0,1,3,-1,2,-2], [-1,1,2,-1,-2,0,3,0], [0,-2,2,-2,2,0,0,2], [0,-1,2,2,-1,-3,-1,0]]
primitive: true
components: ["8.20.3.425"]
transpose: "8.20.3.424"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-7,8,-1,-6,5,2,-3], columns: [-4,-6,-8,1,-7,2,5,3]}, {rows: [3,-7,-1,6,-8,-4,2,5], columns: [-2,1,-8,7,6,-5,-4,3]}]
transpose_witness: {rows: [1,3,2,6,4,5,-8,7], columns: [1,3,2,4,5,6,-8,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
