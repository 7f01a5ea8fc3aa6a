format: 1
label: "8.20.4.157"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,2,3,-2,-1,0], [-1,0,2,2,0,1,3,-1], [-1,2,0,0,2,3,-1,1], [-1,3,2,0,-1,-2,-1,0], [0,-2,3,-1,0,1,-2,-1], [0,-1,1,1,-1,0,0,4], [0,0,-1,3,-2,1,-2,-1]]
primitive: true
components: ["8.20.4.157"]
transpose: "8.20.4.149"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-7,6,-4,3,8,-2,1,-5], columns: [8,4,-5,-2,3,7,-6,-1]}, {rows: [1,5,3,4,2,8,7,6], columns: [1,5,4,3,2,6,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
