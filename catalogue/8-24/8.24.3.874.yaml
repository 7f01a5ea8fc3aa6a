format: 1
label: "8.24.3.874"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-1,1,3,-2,0,2,-1], [-2,0,2,1,1,2,-3,1], [-2,2,1,0,2,-3,1,1], [-1,-1,0,-1,3,2,2,-2], [-1,2,-3,1,0,2,1,2], [-1,3,1,-2,-2,1,0,-2], [0,-1,2,-2,-1,1,2,3]]
primitive: true
components: ["8.24.3.874"]
transpose: "8.24.3.864"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [4,-5,-3,-6,-8,1,-7,-2], columns: [6,-2,1,-5,-8,-3,-7,-4]}, {rows: [2,-1,-7,-8,6,-5,3,4], columns: [-4,-7,5,1,-3,8,2,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
