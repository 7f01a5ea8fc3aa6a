format: 1
label: "6.50.5.1"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-5,0,0,0,0], [-4,4,-4,-1,-1,0], [-2,2,3,2,2,-5], [-2,2,3,2,2,5], [-1,1,4,-4,-4,0], [0,0,0,-5,5,0]]
primitive: true
components: ["6.50.5.1"]
transpose: "6.50.5.4"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.46"
  structure: "C2 x C2 x D8"
  generators: [{rows: [1,2,4,3,5,6], columns: [1,2,3,4,5,-6]}, {rows: [-1,-2,-3,-4,-5,6], columns: [-1,-2,-3,-5,-4,-6]}, {rows: [-6,-5,3,4,-2,1], columns: [-4,5,3,2,-1,6]}, {rows: [-1,2,3,4,5,6], columns: [-2,-1,3,4,5,6]}]
transpose_witness: {rows: [6,3,-1,2,4,5], columns: [-4,3,-5,2,-1,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
