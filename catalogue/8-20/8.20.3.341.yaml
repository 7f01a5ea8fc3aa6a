format: 1
label: "8.20.3.341"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,0,2,-1,-1], [-2,3,0,-1,0,1,1,2], [-1,0,0,3,1,-1,-2,2], [-1,0,1,0,3,-2,2,-1], [-1,2,-1,2,-1,0,0,-3], [0,-1,-2,1,2,3,1,0], [0,-1,1,2,-2,0,3,1]]
primitive: true
components: ["8.20.3.341"]
transpose: "8.20.3.343"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.4"
  structure: "C4 : C4"
  generators: [{rows: [3,6,-1,-7,-8,-2,4,5], columns: [-2,1,-8,-6,-7,4,5,3]}, {rows: [2,-1,-7,8,-6,5,3,-4], columns: [-3,-6,1,7,8,2,-4,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
