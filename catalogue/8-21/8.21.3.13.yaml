format: 1
label: "8.21.3.13"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-3,-1,-1,-1,0,0,0], [-3,2,0,1,2,-1,-1,-1], [-1,1,-1,2,-1,0,2,3], [-1,1,1,-2,1,3,2,0], [-1,1,3,0,-3,0,-1,0], [0,-2,3,1,2,-1,1,1], [0,-1,0,3,0,3,-1,-1], [0,0,0,-1,1,1,-3,3]]
primitive: true
components: ["8.21.3.13"]
transpose: "8.21.3.19"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,4,-6,-2,8,3,-1,-5], columns: [-6,-4,8,2,7,1,-5,-3]}, {rows: [5,6,4,-3,-1,-2,-8,7], columns: [-3,5,1,7,-2,-8,-4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
