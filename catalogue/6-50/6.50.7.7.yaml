format: 1
label: "6.50.7.7"
order: 6
weight: 50
max_entry: 7
representative: [[-7,-1,0,0,0,0], [-1,7,0,0,0,0], [0,0,-5,-5,0,0], [0,0,-4,4,-3,-3], [0,0,-3,3,4,4], [0,0,0,0,-5,5]]
primitive: false
components: ["2.50.7.1", "4.50.5.1"]
transpose: "6.50.7.8"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.58"
  structure: "C4 x ((C4 x C2) : C2)"
  generators: [{rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}, {rows: [1,2,6,5,-4,3], columns: [1,2,-6,5,3,-4]}, {rows: [1,2,-3,4,5,6], columns: [1,2,-4,-3,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
