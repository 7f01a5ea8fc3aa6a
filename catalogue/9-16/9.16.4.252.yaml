format: 1
label: "9.16.4.252"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-1,0,-1,1,3,-2,0,0], [0,-1,0,1,1,1,2,-2,-2], [0,-1,0,1,1,1,2,2,2], [0,-1,0,3,1,-1,-2,0,0], [0,-1,2,-1,1,-1,0,-2,2], [0,-1,2,-1,1,-1,0,2,-2], [0,-1,2,1,-3,1,0,0,0]]
primitive: false
components: ["1.16.4.1", "8.16.3.229"]
transpose: "9.16.4.261"
cardinality: "269684519731200"
automorphism_group:
  order: "128"
  id: "128.1009"
  structure: null
  generators: [{rows: [1,-3,2,7,8,-9,-4,-5,6], columns: [1,6,-7,5,-4,-2,3,-9,8]}, {rows: [1,2,3,5,4,6,7,8,9], columns: [1,2,3,4,5,6,7,-9,-8]}, {rows: [1,2,6,4,5,3,7,8,9], columns: [1,2,3,6,5,4,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
