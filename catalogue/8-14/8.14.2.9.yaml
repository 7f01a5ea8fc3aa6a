format: 1
label: "8.14.2.9"
order: 8
weight: 14
max_entry: 2
representative: [[-2,-2,-2,-1,-1,0,0,0], [-2,0,2,-1,1,-2,0,0], [-1,-1,1,1,1,2,-2,-1], [-1,0,-1,2,2,0,2,0], [-1,0,1,2,-2,0,0,2], [-1,1,1,-1,-1,2,2,-1], [-1,2,-1,-1,1,1,-1,2], [-1,2,-1,1,-1,-1,-1,-2]]
primitive: true
components: ["8.14.2.9"]
transpose: "8.14.2.9"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.13"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,5,-7,-1,-2,8,3,-6], columns: [-4,-7,-5,1,3,-8,2,6]}, {rows: [2,1,8,5,4,7,6,3], columns: [1,6,-3,4,-5,2,8,7]}, {rows: [-1,2,6,-4,5,3,-8,-7], columns: [-3,-2,-1,-5,-4,6,-7,8]}]
transpose_witness: {rows: [2,8,5,-7,6,-4,-3,-1], columns: [-7,1,-8,3,-6,-5,-4,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
