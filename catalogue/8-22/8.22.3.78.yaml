format: 1
label: "8.22.3.78"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,-1,3,-1,-1,1,1,2], [-2,3,1,-1,1,-1,1,-2], [-1,-1,-1,2,2,-1,3,1], [-1,-1,1,1,3,2,-2,-1], [-1,1,-1,2,-2,3,1,-1], [-1,1,1,3,-1,-2,-2,1], [-1,2,-2,-1,1,1,-1,3]]
primitive: true
components: ["8.22.3.78"]
transpose: "8.22.3.77"
cardinality: "6658877030400"
automorphism_group:
  order: "16"
  id: "16.9"
  structure: "Q16"
  generators: [{rows: [4,-7,-5,-1,3,-8,2,6], columns: [-7,-5,-4,3,2,-8,1,6]}, {rows: [3,8,-1,6,7,-4,-5,-2], columns: [-2,1,8,-5,4,-7,6,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
