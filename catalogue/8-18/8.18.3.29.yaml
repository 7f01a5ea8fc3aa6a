format: 1
label: "8.18.3.29"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-3,2,2,1,0,0,0,0], [0,-2,2,0,-3,-1,0,0], [0,-2,2,0,3,-1,0,0], [0,-1,0,2,0,2,-3,0], [0,-1,0,2,0,2,3,0], [0,0,-1,2,0,-2,0,-3], [0,0,-1,2,0,-2,0,3]]
primitive: true
components: ["8.18.3.29"]
transpose: "8.18.3.8"
cardinality: "416179814400"
automorphism_group:
  order: "256"
  id: "256.5190"
  structure: null
  generators: [{rows: [5,-6,7,8,-1,2,-3,-4], columns: [7,-4,-6,2,8,3,-1,-5]}, {rows: [3,-4,1,-2,5,6,-7,-8], columns: [5,2,-3,6,1,4,7,-8]}, {rows: [2,1,-3,-4,-5,-6,-7,-8], columns: [1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
