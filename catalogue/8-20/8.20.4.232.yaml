format: 1
label: "8.20.4.232"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,0,0,0,4,-1,-1,-1], [-1,0,1,3,0,-2,1,2], [-1,1,3,0,0,1,2,-2], [-1,3,0,1,0,2,-2,1], [0,-2,-1,2,1,3,1,0], [0,-2,2,1,-1,0,-3,-1], [0,-1,2,-2,1,1,0,3]]
primitive: true
components: ["8.20.4.232"]
transpose: "8.20.4.233"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [2,-1,-7,8,6,-5,3,-4], columns: [-5,6,8,7,1,-2,-4,-3]}, {rows: [1,2,5,3,4,-7,-8,6], columns: [1,3,4,2,5,7,8,6]}]
transpose_witness: {rows: [1,5,2,3,4,6,-8,-7], columns: [1,3,4,5,2,7,-8,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
