format: 1
label: "8.15.2.2"
order: 8
weight: 15
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,0,0], [-2,-1,1,0,2,2,-1,0], [-2,2,0,1,-2,1,0,-1], [-1,0,1,2,0,-2,-1,2], [-1,1,0,0,2,-2,1,-2], [-1,1,1,-2,0,0,2,2], [0,-2,2,1,-1,0,2,-1], [0,0,-2,2,1,1,2,1]]
primitive: true
components: ["8.15.2.2"]
transpose: "8.15.2.3"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-3,2,-7,-1,8,4,-6], columns: [-5,6,8,-7,1,-2,4,-3]}, {rows: [4,8,-6,-1,7,3,-5,-2], columns: [-4,-8,6,1,7,-3,-5,2]}]
transpose_witness: {rows: [1,-6,-5,7,-3,2,8,-4], columns: [2,3,1,6,5,4,8,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
