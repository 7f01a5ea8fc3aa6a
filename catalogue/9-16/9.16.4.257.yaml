format: 1
label: "9.16.4.257"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-1,0,1,1,1,-2,-2,-2], [0,-1,0,1,1,1,-2,2,2], [0,-1,0,1,1,1,2,-2,2], [0,-1,0,1,1,1,2,2,-2], [0,-1,2,-3,1,1,0,0,0], [0,-1,2,1,-3,1,0,0,0], [0,-1,2,1,1,-3,0,0,0]]
primitive: false
components: ["1.16.4.1", "8.16.3.234"]
transpose: "9.16.4.265"
cardinality: "14982473318400"
automorphism_group:
  order: "2304"
  id: null
  structure: null
  generators: [{rows: [1,7,-6,-5,-4,-3,2,-8,-9], columns: [1,4,-3,2,-5,-6,7,8,-9]}, {rows: [1,2,3,4,5,6,8,7,9], columns: [1,2,3,5,4,6,7,8,9]}, {rows: [1,2,3,4,5,6,7,9,8], columns: [1,2,3,4,6,5,7,8,9]}, {rows: [1,2,3,5,4,6,7,8,9], columns: [1,2,3,4,5,6,8,7,9]}, {rows: [1,2,3,4,6,5,7,8,9], columns: [1,2,3,4,5,6,7,9,8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
