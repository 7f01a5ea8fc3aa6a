format: 1
label: "8.25.4.262"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,1,1,2,-2], [-1,-1,0,2,-1,4,1,1], [-1,-1,0,2,4,-1,1,1], [-1,1,2,3,-2,-2,1,-1], [-1,1,3,-2,0,0,1,3], [-1,2,1,1,1,1,-4,0], [0,-2,3,-1,1,1,0,-3]]
primitive: true
components: ["8.25.4.262"]
transpose: "8.25.4.257"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-4,5,-7,1,-2,-8,3,6], columns: [5,4,8,-2,-1,7,-6,-3]}, {rows: [1,2,4,3,5,6,7,8], columns: [1,2,3,4,6,5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
