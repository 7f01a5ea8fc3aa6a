format: 1
label: "6.18.3.7"
order: 6
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0], [-3,3,0,0,0,0], [0,0,-3,-2,-2,-1], [0,0,-2,-1,3,2], [0,0,-2,3,1,-2], [0,0,-1,2,-2,3]]
primitive: false
components: ["2.18.3.1", "4.18.3.1"]
transpose: "6.18.3.7"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.230"
  structure: "Q8 x D8"
  generators: [{rows: [1,2,-4,3,6,-5], columns: [1,2,5,6,-3,-4]}, {rows: [1,2,5,6,-3,-4], columns: [1,2,-4,3,6,-5]}, {rows: [2,1,3,4,5,6], columns: [1,-2,3,4,5,6]}, {rows: [-1,2,3,4,5,6], columns: [-2,-1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,0,0,0,0], [-3,3,0,0,0,0], [0,0,-3,-2,-2,-1], [0,0,-2,-1,3,2], [0,0,-2,3,1,-2], [0,0,-1,2,-2,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
