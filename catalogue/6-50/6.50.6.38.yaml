format: 1
label: "6.50.6.38"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,2,2,2,-5,-3], [-2,2,2,2,5,-3], [-2,5,-2,1,0,4], [-1,-2,5,2,0,4], [-1,2,3,-6,0,0]]
primitive: true
components: ["6.50.6.38"]
transpose: "6.50.6.52"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-6,2,3,5,4,-1], columns: [-4,3,2,-1,5,6]}, {rows: [-1,-3,-2,-4,-5,-6], columns: [-1,-2,-3,-4,5,-6]}, {rows: [1,3,2,4,5,6], columns: [1,2,3,4,-5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
