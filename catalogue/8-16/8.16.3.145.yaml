format: 1
label: "8.16.3.145"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,-1,1,2,-1,-1,0], [-1,0,1,1,1,2,2,-2], [-1,0,3,-1,1,0,0,2], [-1,2,1,1,-3,0,0,0], [0,-2,1,3,0,-1,-1,0], [0,0,-1,1,0,-1,3,2], [0,0,-1,1,0,3,-1,2]]
primitive: true
components: ["8.16.3.145"]
transpose: "8.16.3.166"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [7,3,-2,-6,-8,4,-1,5], columns: [-7,-8,-4,3,6,-5,1,2]}, {rows: [5,-2,-3,-4,1,-6,-7,-8], columns: [5,-2,-3,-4,1,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
