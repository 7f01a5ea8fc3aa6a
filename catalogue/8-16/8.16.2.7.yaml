format: 1
label: "8.16.2.7"
order: 8
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,0], [-2,-1,0,1,1,2,2,-1], [-2,2,1,-2,1,-1,0,-1], [-1,-1,2,1,0,-2,1,2], [-1,0,2,1,-2,1,-2,-1], [-1,1,-1,2,2,0,-2,1], [-1,2,-1,0,-2,1,1,2], [0,-1,1,-2,1,2,-1,2]]
primitive: true
components: ["8.16.2.7"]
transpose: "8.16.2.13"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-2,-8,-5,1,3,-7,6], columns: [6,-8,-3,-4,2,-7,1,5]}, {rows: [3,7,-1,6,-8,-4,-2,5], columns: [-2,1,4,-3,6,-5,8,-7]}]
transpose_witness: {rows: [1,4,-2,6,8,-5,-3,7], columns: [3,1,2,7,5,4,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
