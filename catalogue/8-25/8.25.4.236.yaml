format: 1
label: "8.25.4.236"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,2,-1,1,1,1,2,-3], [-1,-1,2,-1,0,4,1,1], [-1,-1,2,4,0,-1,1,1], [-1,1,2,-2,3,-2,1,1], [-1,2,1,1,1,1,-4,0], [-1,3,-1,0,-2,0,1,3], [0,-1,-3,1,3,1,0,2]]
primitive: true
components: ["8.25.4.236"]
transpose: "8.25.4.222"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-4,5,-6,1,-2,3,-8,7], columns: [4,3,-2,-1,8,7,-6,-5]}, {rows: [1,2,4,3,5,6,7,8], columns: [1,2,3,6,5,4,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
