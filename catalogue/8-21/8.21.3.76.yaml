format: 1
label: "8.21.3.76"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,1,0,1,2,3,-1], [-2,1,3,-1,1,0,-2,1], [-1,0,1,3,-2,-1,1,2], [-1,1,-1,2,3,-2,0,-1], [-1,2,0,1,-2,1,-1,-3], [-1,3,-2,-1,0,1,1,2], [0,-1,-1,2,1,3,-2,1]]
primitive: true
components: ["8.21.3.76"]
transpose: "8.21.3.79"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [4,8,5,-1,-3,-7,6,-2], columns: [-4,-8,5,1,-3,-7,6,2]}, {rows: [3,-7,-1,-5,4,-8,2,6], columns: [-3,7,1,-5,4,-8,-2,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
