format: 1
label: "8.22.3.34"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,0,1,1,2,2,-2,-2], [-2,2,-2,2,-1,1,0,2], [-2,2,1,-1,2,-2,2,0], [-1,1,3,-1,-3,1,0,0], [0,-2,2,2,1,1,2,2], [0,0,-1,-3,1,3,1,1], [0,0,-1,1,-1,1,3,-3]]
primitive: true
components: ["8.22.3.34"]
transpose: "8.22.3.43"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,6,-4,-3,-5,2,-7,8], columns: [2,1,5,6,3,4,-8,-7]}, {rows: [-8,-4,-6,2,-7,3,5,1], columns: [7,-8,4,-3,6,-5,-1,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
