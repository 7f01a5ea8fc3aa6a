format: 1
label: "6.36.5.7"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0], [-2,2,-1,5,-1,-1], [-2,2,5,-1,-1,-1], [-1,1,1,1,4,4], [-1,3,-2,-2,-3,3], [-1,3,-2,-2,3,-3]]
primitive: true
components: ["6.36.5.7"]
transpose: "6.36.5.13"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,6,5], columns: [1,2,3,4,6,5]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,3,2,4,5,6], columns: [1,2,4,3,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
