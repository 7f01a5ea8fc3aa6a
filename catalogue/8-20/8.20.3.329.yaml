format: 1
label: "8.20.3.329"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,-1,3,0,0,2,-1,-1], [-2,2,0,-1,3,0,1,1], [-1,0,0,3,-1,1,2,2], [-1,1,1,2,0,-3,-2,0], [-1,3,-1,0,-2,1,0,-2], [0,-1,-1,2,2,0,1,-3], [0,0,-2,1,1,2,-3,1]]
primitive: true
components: ["8.20.3.329"]
transpose: "8.20.3.255"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,7,5,-1,-3,8,-2,-6], columns: [-4,-7,-8,1,-6,5,2,3]}, {rows: [2,-1,-8,-7,-6,5,4,3], columns: [-3,-6,1,8,7,2,-5,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
