format: 1
label: "8.20.3.424"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,0,0,2,-2,-2], [-2,3,0,-1,0,1,1,2], [-1,-1,2,2,-1,0,3,0], [-1,0,0,3,1,-1,-2,2], [-1,1,0,0,3,-2,1,-2], [0,-2,2,-2,2,0,0,2], [0,-1,-2,1,2,3,1,0]]
primitive: true
components: ["8.20.3.424"]
transpose: "8.20.3.425"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-2,-5,8,6,3,-7,-1], columns: [-7,-4,-3,5,2,1,6,-8]}, {rows: [3,-7,-1,6,-8,-4,2,5], columns: [-2,1,-8,-6,-7,4,5,3]}]
transpose_witness: {rows: [1,3,2,4,5,6,-8,-7], columns: [1,3,2,5,6,4,8,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
