format: 1
label: "6.18.4.4"
order: 6
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0], [-1,2,2,-3,0,0], [-1,2,2,3,0,0], [0,-3,3,0,0,0], [0,0,0,0,-3,-3], [0,0,0,0,-3,3]]
primitive: false
components: ["2.18.3.1", "4.18.4.2"]
transpose: "6.18.4.4"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.261"
  structure: "C2 x C2 x C2 x D8"
  generators: [{rows: [1,3,2,4,5,6], columns: [1,2,3,-4,5,6]}, {rows: [-1,-2,-3,4,5,6], columns: [-1,-3,-2,-4,5,6]}, {rows: [1,2,3,-4,5,6], columns: [1,3,2,4,5,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,5,-6]}, {rows: [1,2,3,4,-5,6], columns: [1,2,3,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,-1,0,0,0], [-1,2,2,-3,0,0], [-1,2,2,3,0,0], [0,-3,3,0,0,0], [0,0,0,0,-3,-3], [0,0,0,0,-3,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-1,-3,-2,4,5,6], [-1,-2,-3,-4,5,6], [1,2,3,4,-5,-6]]
  cardinality: "5760"
- representative: [[-3,-3,0,0,0,0], [-3,3,0,0,0,0], [0,0,-2,-3,-2,-1], [0,0,-3,0,3,0], [0,0,-2,3,-2,-1], [0,0,-1,0,-1,4]]
  witness: {rows: [5,6,2,4,3,-1], columns: [5,6,-3,4,-2,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-5,4,-3,-6], [1,2,-3,-4,-5,-6]]
  cardinality: "5760"
antisymmetric_subclasses: []
