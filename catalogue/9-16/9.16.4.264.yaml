format: 1
label: "9.16.4.264"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-1,-1,-1,-1,-1,-1,-1], [0,-2,0,0,0,0,2,2,2], [0,-1,-1,1,2,2,-2,0,1], [0,-1,2,1,-1,2,0,1,-2], [0,-1,2,1,2,-1,1,-2,0], [0,0,-2,2,1,-1,1,1,-2], [0,0,-1,-2,1,2,2,-1,-1], [0,0,-1,2,-2,1,1,-2,1]]
primitive: false
components: ["1.16.4.1", "8.16.3.241"]
transpose: "9.16.4.256"
cardinality: "2876634877132800"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,-2,-3,-6,-4,-5,8,9,-7], columns: [1,-2,-6,-4,-3,-5,-8,-9,-7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,6,5,7,8,9], columns: [1,2,3,4,6,5,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
