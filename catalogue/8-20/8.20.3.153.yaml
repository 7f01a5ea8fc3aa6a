format: 1
label: "8.20.3.153"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-3,1,2,0,1,2,-1,0], [-1,1,1,3,-2,-2,0,0], [-1,2,-1,0,2,-1,3,0], [0,-2,-1,3,2,1,0,-1], [0,-2,2,0,1,-1,1,3], [0,-1,1,0,-2,2,3,-1], [0,-1,2,-1,1,-2,0,-3]]
primitive: true
components: ["8.20.3.153"]
transpose: "8.20.3.78"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [3,5,-1,-8,-2,-7,6,4], columns: [-4,6,5,1,-3,-2,8,-7]}, {rows: [2,1,4,3,7,-8,5,-6], columns: [1,-6,-3,7,-5,-2,4,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
