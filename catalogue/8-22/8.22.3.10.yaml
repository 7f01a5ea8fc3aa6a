format: 1
label: "8.22.3.10"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,2,-1,1,1,2,-1,-1], [-1,-1,3,2,2,-1,-1,1], [-1,1,1,-2,2,-1,3,-1], [-1,1,3,-1,-3,1,0,0], [-1,2,-1,1,-1,-2,1,3], [0,-1,0,-1,1,3,1,3], [0,-1,0,3,-1,1,3,-1]]
primitive: true
components: ["8.22.3.10"]
transpose: "8.22.3.9"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,6,-4,3,-8,-2,-1,5], columns: [-8,-6,-7,-5,4,2,3,1]}, {rows: [5,3,-2,-6,-1,4,8,-7], columns: [-3,5,1,-6,-2,4,-8,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
