format: 1
label: "8.23.3.47"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,0,0], [-2,-1,1,2,0,2,-3,0], [-2,1,3,0,-2,0,2,-1], [-2,3,0,0,2,-2,-1,1], [-1,0,-2,3,1,0,2,-2], [-1,0,0,-1,2,3,2,2], [0,-2,1,2,0,-2,1,3], [0,-2,2,-1,3,-1,0,-2]]
primitive: true
components: ["8.23.3.47"]
transpose: "8.23.3.46"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-4,-7,2,-8,-1,3,5], columns: [-6,-7,-8,-5,4,1,2,3]}, {rows: [3,-5,-1,8,2,7,-6,-4], columns: [-3,5,1,-7,-2,8,4,-6]}]
transpose_witness: {rows: [2,5,-6,-1,-7,8,3,4], columns: [-4,1,7,8,2,-3,-6,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
