format: 1
label: "8.25.3.145"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-1,-1,3,-1,1,2,2], [-2,-1,3,1,2,-1,-2,1], [-2,3,1,1,-2,1,-1,-2], [-1,-1,1,-1,2,3,2,-2], [-1,1,2,-2,-1,-2,3,1], [-1,2,-2,1,3,-2,1,-1], [-1,2,-1,-2,1,2,-1,3]]
primitive: true
components: ["8.25.3.145"]
transpose: "8.25.3.143"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,7,8,-1,6,-5,-2,-3], columns: [-2,1,8,5,-4,7,-6,-3]}, {rows: [2,-1,-8,-6,7,4,-5,3], columns: [-4,-7,-8,1,-6,5,2,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
