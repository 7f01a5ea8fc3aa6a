format: 1
label: "8.25.4.60"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,1,3,0,-3,-1,-1,0], [-2,3,1,0,3,0,1,-1], [-1,0,0,4,0,2,0,2], [0,-3,3,0,2,-1,1,1], [0,-1,0,2,1,-1,-3,-3], [0,-1,1,0,-1,3,2,-3], [0,0,-1,2,-1,-3,3,-1]]
primitive: true
components: ["8.25.4.60"]
transpose: "8.25.4.61"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,6,8,-1,7,-2,-5,-3], columns: [-4,-6,-8,1,7,2,-5,3]}, {rows: [1,3,2,4,-5,8,-7,6], columns: [1,3,2,4,-5,8,-7,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
