format: 1
label: "6.50.6.63"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,6,-1,2,0,0], [-2,1,6,-3,0,0], [-1,-2,3,6,0,0], [0,0,0,0,-5,-5], [0,0,0,0,-5,5]]
primitive: false
components: ["2.50.5.1", "4.50.6.2"]
transpose: "6.50.6.64"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.230"
  structure: "Q8 x D8"
  generators: [{rows: [4,-3,2,-1,5,6], columns: [-4,-3,2,1,5,6]}, {rows: [2,-1,-4,3,5,6], columns: [-2,1,-4,3,5,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,5,-6]}, {rows: [1,2,3,4,-5,6], columns: [1,2,3,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
