format: 1
label: "8.18.4.35"
order: 8
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0], [-1,2,2,-3,0,0,0,0], [-1,2,2,3,0,0,0,0], [0,-2,2,0,-3,-1,0,0], [0,-2,2,0,3,-1,0,0], [0,-1,1,0,0,4,0,0], [0,0,0,0,0,0,-3,-3], [0,0,0,0,0,0,-3,3]]
primitive: false
components: ["2.18.3.1", "6.18.4.1"]
transpose: "8.18.4.36"
cardinality: "416179814400"
automorphism_group:
  order: "256"
  id: "256.29080"
  structure: null
  generators: [{rows: [-6,4,5,2,3,-1,7,8], columns: [6,-2,3,5,4,1,7,8]}, {rows: [-1,-3,-2,4,5,6,7,8], columns: [-1,-3,-2,4,5,6,7,8]}, {rows: [-1,-2,-3,4,5,6,7,8], columns: [-1,-3,-2,-4,5,6,7,8]}, {rows: [1,2,3,4,5,6,8,7], columns: [1,2,3,4,5,6,7,-8]}, {rows: [1,2,3,4,5,6,-7,8], columns: [1,2,3,4,5,6,-8,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
