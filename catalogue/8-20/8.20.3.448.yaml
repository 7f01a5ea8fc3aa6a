format: 1
label: "8.20.3.448"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,1,2,-1,-1,2,-2,-1], [-2,2,1,-1,2,-1,2,1], [-1,-2,1,2,2,1,-1,2], [-1,1,-2,2,1,2,1,-2], [-1,1,1,3,-2,-2,0,0], [0,-2,2,0,1,-1,1,-3], [0,-1,1,0,-2,2,3,1]]
primitive: true
components: ["8.20.3.448"]
transpose: "8.20.3.447"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [7,-4,5,2,-3,-8,-1,6], columns: [8,-3,2,-7,6,-5,4,-1]}, {rows: [6,4,5,-2,-3,-1,-8,7], columns: [-4,6,5,1,-3,-2,-8,7]}, {rows: [-1,-3,-2,-5,-4,-6,7,8], columns: [-1,-3,-2,-4,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
