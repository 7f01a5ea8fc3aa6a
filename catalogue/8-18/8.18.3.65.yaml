format: 1
label: "8.18.3.65"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,1,1,2,-2,-2,0,0], [-2,2,2,-2,1,1,0,0], [-1,0,0,3,2,2,0,0], [0,-2,2,0,-1,1,-2,-2], [0,-2,2,0,0,0,1,3], [0,-1,1,0,2,-2,2,-2], [0,0,0,0,-2,2,3,-1]]
primitive: true
components: ["8.18.3.65"]
transpose: "8.18.3.70"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,-7,-5,-8,3,-1,2,4], columns: [-8,-3,2,-7,-6,5,4,1]}, {rows: [4,-3,2,-1,-7,8,5,-6], columns: [-4,-6,-5,1,3,2,-8,7]}, {rows: [-1,-2,-3,-4,5,6,7,8], columns: [-1,-3,-2,-4,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
