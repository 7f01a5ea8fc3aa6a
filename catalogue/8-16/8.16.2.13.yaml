format: 1
label: "8.16.2.13"
order: 8
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,1,2,-2], [-2,2,1,-2,0,1,-1,1], [-1,-1,2,1,1,-2,0,2], [-1,0,-1,2,-1,2,1,2], [-1,1,-1,2,2,0,-2,-1], [-1,2,0,1,-2,-2,1,-1], [0,-1,2,1,-2,1,-2,-1]]
primitive: true
components: ["8.16.2.13"]
transpose: "8.16.2.7"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-2,5,-8,-6,3,-7,1], columns: [-8,6,-3,-4,2,-5,1,7]}, {rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,4,-3,-8,7,-6,5]}]
transpose_witness: {rows: [1,4,-2,7,-8,-6,-3,5], columns: [3,1,2,7,4,6,5,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
