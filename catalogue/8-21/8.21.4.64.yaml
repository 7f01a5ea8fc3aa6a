format: 1
label: "8.21.4.64"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,0,0], [-1,-2,0,1,2,3,-1,-1], [-1,0,4,0,1,-1,-1,1], [-1,1,0,4,0,-1,1,-1], [-1,2,-1,0,2,1,1,3], [-1,3,1,-1,-1,2,0,-2], [0,-1,1,-1,1,0,4,-1], [0,-1,1,1,-3,2,1,2]]
primitive: true
components: ["8.21.4.64"]
transpose: "8.21.4.62"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-6,-7,-1,8,2,3,-5], columns: [-4,6,-7,1,8,-2,3,-5]}, {rows: [-7,-5,-4,3,2,-8,1,6], columns: [7,5,-4,3,-2,-8,-1,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
