format: 1
label: "8.25.3.25"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,1,1,-1,2,3,0,0], [-2,2,1,1,-1,-2,-3,-1], [-1,-1,2,3,-2,1,2,-1], [-1,1,-2,3,2,-1,1,2], [-1,2,1,-2,-1,-2,3,1], [0,-2,3,0,1,-1,-1,3], [0,-1,1,0,3,-2,1,-3]]
primitive: true
components: ["8.25.3.25"]
transpose: "8.25.3.33"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [7,-8,5,6,-3,-4,-1,2], columns: [-8,-3,2,7,6,-5,-4,1]}, {rows: [2,1,3,4,5,6,-8,-7], columns: [1,-6,-5,4,-3,-2,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
