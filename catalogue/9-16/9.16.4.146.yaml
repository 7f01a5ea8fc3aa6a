format: 1
label: "9.16.4.146"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,1,1,1,2,-2,-1,0], [0,-1,1,-1,2,0,1,2,-2], [0,-1,1,1,0,0,3,-2,0], [0,-1,2,1,-1,-1,0,2,2], [0,0,-2,1,2,1,1,1,2], [0,0,-1,3,-1,0,0,1,-2], [0,0,0,-1,-2,3,1,1,0]]
primitive: false
components: ["1.16.4.1", "8.16.3.123"]
transpose: "9.16.4.138"
cardinality: "2876634877132800"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,5,-3,7,9,4,-6,-8,-2], columns: [1,-7,8,-4,-3,2,6,5,-9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
