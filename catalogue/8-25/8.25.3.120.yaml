format: 1
label: "8.25.3.120"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-3,2,2,1,1,1,1], [-2,2,-2,1,-1,1,1,3], [-2,2,3,-2,-1,1,1,-1], [-1,1,-1,1,2,-2,3,-2], [-1,1,-1,1,2,3,-2,-2], [-1,1,1,-1,3,-2,-2,2], [-1,1,1,3,-2,-2,-2,-1]]
primitive: true
components: ["8.25.3.120"]
transpose: "8.25.3.121"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [5,-6,-8,-7,-1,2,4,3], columns: [-7,6,-5,8,3,-2,1,-4]}, {rows: [2,1,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,4,3,5,8,6,7], columns: [1,2,4,3,7,5,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
