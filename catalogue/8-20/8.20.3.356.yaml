format: 1
label: "8.20.3.356"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,1,1,-2,0], [-2,3,1,0,-2,0,1,-1], [-1,0,-1,2,0,3,1,2], [-1,0,0,3,2,-2,1,-1], [-1,2,-1,-2,3,0,0,1], [0,-1,0,-1,1,2,2,-3], [0,-1,2,-1,0,-1,3,2]]
primitive: true
components: ["8.20.3.356"]
transpose: "8.20.3.345"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,-5,7,-1,2,-8,-3,6], columns: [-6,-8,-4,3,-7,1,5,2]}, {rows: [3,6,-1,-7,-8,-2,4,5], columns: [-2,1,5,-7,-3,8,4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
