format: 1
label: "8.20.4.33"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-2,-2,-2,-1,-1,-1], [-1,2,-1,1,2,-2,1,2], [-1,2,1,2,-1,2,-2,1], [-1,2,2,-1,1,1,2,-2], [0,0,-3,0,1,3,1,0], [0,0,-1,3,0,-1,0,-3], [0,0,0,-1,3,0,-3,-1]]
primitive: true
components: ["8.20.4.33"]
transpose: "8.20.4.64"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.13"
  structure: "C2 x A4"
  generators: [{rows: [1,3,2,5,4,-6,7,-8], columns: [1,2,6,-8,-5,3,-7,-4]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [1,2,4,5,3,-8,-6,7], columns: [1,2,5,3,4,7,8,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
