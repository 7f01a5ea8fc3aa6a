format: 1
label: "9.16.4.272"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-1,-1,-1,-1,-1,-1,-1], [0,-1,-2,-1,0,1,1,2,2], [0,-1,-1,2,2,-1,2,-1,0], [0,-1,0,1,2,2,-2,1,-1], [0,-1,1,1,-1,2,0,-2,2], [0,-1,1,2,-2,0,1,2,-1], [0,-1,2,-2,1,1,2,0,-1], [0,-1,2,0,1,-2,-1,1,2]]
primitive: false
components: ["1.16.4.1", "8.16.3.249"]
transpose: "9.16.4.270"
cardinality: "2876634877132800"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,-2,-9,-4,-7,-3,-8,-5,-6], columns: [1,-2,-6,-7,-4,-8,-5,-3,-9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
