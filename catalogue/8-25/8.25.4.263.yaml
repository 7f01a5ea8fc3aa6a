format: 1
label: "8.25.4.263"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,1,1,2,-2], [-1,-1,0,2,-1,4,1,1], [-1,-1,1,2,4,0,-1,-1], [-1,1,2,3,-2,-2,1,-1], [-1,1,4,-2,0,1,-1,1], [-1,2,-1,1,1,-1,0,4], [0,-2,1,-1,1,-1,4,1]]
primitive: true
components: ["8.25.4.263"]
transpose: "8.25.4.261"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-5,7,-1,2,8,-3,-6], columns: [-5,-4,7,2,1,8,-3,-6]}, {rows: [3,-5,-1,-8,2,-7,6,4], columns: [-6,-4,-8,2,-7,1,5,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
