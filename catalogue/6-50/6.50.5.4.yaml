format: 1
label: "6.50.5.4"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-5,0,0,0,0], [-3,3,-4,-4,0,0], [-2,2,-1,4,-5,0], [-2,2,-1,4,5,0], [-2,2,4,-1,0,-5], [-2,2,4,-1,0,5]]
primitive: true
components: ["6.50.5.4"]
transpose: "6.50.5.1"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.46"
  structure: "C2 x C2 x D8"
  generators: [{rows: [1,2,5,6,3,4], columns: [1,2,4,3,6,5]}, {rows: [1,2,4,3,5,6], columns: [1,2,3,4,-5,6]}, {rows: [1,-2,-3,-4,-6,-5], columns: [2,1,-3,-4,-5,6]}, {rows: [-1,2,3,4,5,6], columns: [-2,-1,3,4,5,6]}]
transpose_witness: {rows: [5,4,-1,2,-3,6], columns: [-4,3,2,5,6,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
