format: 1
label: "8.10.2.5"
order: 8
weight: 10
max_entry: 2
representative: [[-2,-2,-1,-1,0,0,0,0], [-2,2,0,0,-1,-1,0,0], [-1,-1,2,2,0,0,0,0], [-1,1,0,0,2,2,0,0], [0,0,-2,2,0,0,-1,-1], [0,0,-1,1,0,0,2,2], [0,0,0,0,-2,2,-1,1], [0,0,0,0,-1,1,2,-2]]
primitive: true
components: ["8.10.2.5"]
transpose: "8.10.2.4"
cardinality: "832359628800"
automorphism_group:
  order: "128"
  id: "128.929"
  structure: null
  generators: [{rows: [3,5,-1,6,2,4,8,-7], columns: [-4,-3,1,2,8,7,5,6]}, {rows: [2,1,4,3,7,8,5,6], columns: [1,-2,5,6,3,4,7,-8]}, {rows: [-1,2,-3,4,5,6,7,8], columns: [-2,-1,-4,-3,5,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
