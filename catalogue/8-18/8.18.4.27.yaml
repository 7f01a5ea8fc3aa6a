format: 1
label: "8.18.4.27"
order: 8
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0], [-1,2,2,-2,-2,-1,0,0], [-1,2,2,2,2,1,0,0], [0,-2,2,-1,1,0,-2,-2], [0,-2,2,0,0,0,1,3], [0,-1,1,2,-2,0,2,-2], [0,0,0,-2,2,0,3,-1], [0,0,0,-1,-1,4,0,0]]
primitive: true
components: ["8.18.4.27"]
transpose: "8.18.4.26"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [8,-2,3,-6,7,4,-5,1], columns: [-6,4,5,3,2,-1,-8,7]}, {rows: [1,3,2,4,5,6,7,-8], columns: [1,2,3,-5,-4,-6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
