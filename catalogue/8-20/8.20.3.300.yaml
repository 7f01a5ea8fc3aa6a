format: 1
label: "8.20.3.300"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,2,1,1,2,-2,-1], [-2,3,-1,0,2,0,1,-1], [-1,-1,2,0,1,0,3,2], [-1,1,1,3,-2,-2,0,0], [-1,2,1,-2,-2,1,-1,2], [0,0,-2,2,-1,3,1,1], [0,0,-1,1,2,-1,-2,3]]
primitive: true
components: ["8.20.3.300"]
transpose: "8.20.3.302"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-2,-8,7,3,-6,-1,5], columns: [-7,-8,-3,2,-5,1,6,4]}, {rows: [3,6,-1,5,-4,-2,8,-7], columns: [-2,1,-5,-7,3,8,4,-6]}]
transpose_witness: {rows: [1,3,2,4,6,5,8,-7], columns: [1,3,2,5,6,4,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
