format: 1
label: "8.15.2.3"
order: 8
weight: 15
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,0,0], [-2,-1,1,0,2,2,-1,0], [-2,2,1,0,-2,0,-1,-1], [-1,0,0,2,1,-1,2,-2], [-1,0,2,-1,0,-1,2,2], [-1,2,-2,1,1,0,0,2], [0,-1,0,2,-2,2,1,1], [0,-1,1,2,0,-2,-2,1]]
primitive: true
components: ["8.15.2.3"]
transpose: "8.15.2.2"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,7,8,-1,6,-5,-2,-3], columns: [-4,-7,8,1,6,-5,2,-3]}, {rows: [3,6,-1,-8,-7,-2,5,4], columns: [-2,1,5,7,-3,8,-4,-6]}]
transpose_witness: {rows: [3,1,2,6,5,4,-8,7], columns: [1,6,-5,-8,-3,-2,4,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
