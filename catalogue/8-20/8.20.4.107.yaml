format: 1
label: "8.20.4.107"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-2,2,2,2,-1,-1,-1], [-1,1,0,1,2,0,2,3], [-1,2,2,1,-1,1,2,-2], [-1,3,0,0,1,0,-3,0], [0,-1,1,0,0,4,-1,1], [0,0,-3,3,0,1,0,-1], [0,0,-1,-2,3,1,1,-2]]
primitive: true
components: ["8.20.4.107"]
transpose: "8.20.4.92"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,4,8,-2,7,-1,-5,-3], columns: [-6,-3,2,7,-8,1,-4,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
