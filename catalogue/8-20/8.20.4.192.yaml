format: 1
label: "8.20.4.192"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,2,3,-2,-1,0], [-1,0,4,0,0,1,-1,-1], [-1,2,0,3,-1,0,2,-1], [-1,3,0,-1,2,1,0,2], [0,-2,1,1,0,1,2,3], [0,-1,-1,0,2,3,1,-2], [0,0,-1,2,-1,2,-3,1]]
primitive: true
components: ["8.20.4.192"]
transpose: "8.20.4.193"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [-3,-6,1,8,7,2,-5,-4], columns: [3,6,-1,-7,-8,-2,4,5]}, {rows: [1,5,3,2,4,-8,-6,7], columns: [1,4,3,5,2,-8,-6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
