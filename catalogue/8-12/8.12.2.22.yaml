format: 1
label: "8.12.2.22"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-1,-1,-1,-1,0,0], [-2,0,1,1,1,1,-2,0], [-1,0,-1,0,1,2,2,-1], [-1,1,0,2,-2,0,1,1], [-1,1,2,-2,0,0,1,1], [-1,2,-1,0,1,-2,0,-1], [0,-1,0,1,2,-1,1,2], [0,-1,2,1,0,-1,1,-2]]
primitive: true
components: ["8.12.2.22"]
transpose: "8.12.2.20"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,-5,8,-1,2,7,-6,-3], columns: [-4,5,-7,1,-2,-8,3,6]}, {rows: [3,-6,-1,-8,-7,2,5,4], columns: [-6,-7,-5,8,3,1,2,-4]}, {rows: [2,1,6,5,4,3,-8,-7], columns: [1,7,-5,-4,-3,-6,2,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
