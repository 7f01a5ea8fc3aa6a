format: 1
label: "8.25.3.131"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-2,1,2,-1,1,1,3], [-2,1,2,-2,3,-1,1,1], [-2,2,-2,1,1,3,1,-1], [-1,-1,1,3,2,-1,-2,-2], [-1,1,1,1,-2,-2,3,-2], [-1,1,3,-1,-2,2,-2,-1], [-1,3,-1,1,-1,-2,-2,2]]
primitive: true
components: ["8.25.3.131"]
transpose: "8.25.3.129"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [6,-5,-8,-7,2,-1,4,3], columns: [-7,5,6,8,-2,-3,1,-4]}, {rows: [1,3,4,2,7,6,8,5], columns: [1,4,2,3,6,8,7,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
