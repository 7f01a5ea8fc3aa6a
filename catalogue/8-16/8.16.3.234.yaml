format: 1
label: "8.16.3.234"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-1,0,1,1,1,-2,-2,-2], [-1,0,1,1,1,-2,2,2], [-1,0,1,1,1,2,-2,2], [-1,0,1,1,1,2,2,-2], [-1,2,-3,1,1,0,0,0], [-1,2,1,-3,1,0,0,0], [-1,2,1,1,-3,0,0,0]]
primitive: true
components: ["8.16.3.234"]
transpose: "8.16.3.242"
cardinality: "92484403200"
automorphism_group:
  order: "1152"
  id: "1152.157851"
  structure: null
  generators: [{rows: [6,-5,-4,-3,-2,1,-7,-8], columns: [3,-2,1,-4,-5,6,7,-8]}, {rows: [1,2,3,4,5,7,6,8], columns: [1,2,4,3,5,6,7,8]}, {rows: [1,2,3,4,5,6,8,7], columns: [1,2,3,5,4,6,7,8]}, {rows: [1,2,4,3,5,6,7,8], columns: [1,2,3,4,5,7,6,8]}, {rows: [1,2,3,5,4,6,7,8], columns: [1,2,3,4,5,6,8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
