format: 1
label: "6.34.5.9"
order: 6
weight: 34
max_entry: 5
representative: [[-5,-2,-2,-1,0,0], [-2,2,3,0,-4,-1], [-2,2,3,0,4,1], [-1,2,-2,5,0,0], [0,-3,2,2,-1,4], [0,-3,2,2,1,-4]]
primitive: true
components: ["6.34.5.9"]
transpose: "6.34.5.8"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,5,6,-1,-2,-3], columns: [-4,3,-2,1,-6,5]}, {rows: [1,3,2,4,6,5], columns: [1,2,3,4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
