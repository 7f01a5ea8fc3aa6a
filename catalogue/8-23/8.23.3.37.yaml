format: 1
label: "8.23.3.37"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-2,2,3,0,0,-1,-1], [-2,1,2,-1,0,2,0,3], [-2,3,0,0,2,-2,-1,-1], [-1,0,-1,0,2,3,2,-2], [-1,2,-1,2,-3,0,2,0], [0,-1,0,1,2,-2,3,2], [0,0,-3,2,1,1,-2,2]]
primitive: true
components: ["8.23.3.37"]
transpose: "8.23.3.35"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-7,-4,3,-1,8,2,-6], columns: [-6,8,-5,-7,3,1,4,-2]}, {rows: [2,-1,6,8,7,-3,-5,-4], columns: [-4,-3,2,1,8,7,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
