format: 1
label: "9.16.4.261"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-1,-1,-1,-1,-1,-1,-1], [0,-2,0,0,0,0,2,2,2], [0,-1,-1,1,1,3,-1,-1,1], [0,-1,1,1,1,1,1,1,-3], [0,-1,3,1,1,-1,-1,-1,1], [0,0,-2,2,2,-2,0,0,0], [0,0,0,-2,2,0,-2,2,0], [0,0,0,-2,2,0,2,-2,0]]
primitive: false
components: ["1.16.4.1", "8.16.3.238"]
transpose: "9.16.4.252"
cardinality: "269684519731200"
automorphism_group:
  order: "128"
  id: "128.1009"
  structure: null
  generators: [{rows: [1,4,-7,-2,-6,5,3,8,-9], columns: [1,-6,-9,7,8,2,-5,-4,3]}, {rows: [1,5,-3,-4,2,-6,-7,8,9], columns: [1,9,-3,-5,-4,-6,-8,-7,2]}, {rows: [1,2,3,4,5,6,7,-9,-8], columns: [1,2,3,5,4,6,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
