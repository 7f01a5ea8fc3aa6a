format: 1
label: "8.23.3.14"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-3,-2,-1,0,0,0,0], [-2,0,3,0,-2,-2,-1,-1], [-2,1,0,3,1,2,-2,0], [-2,2,0,0,2,-1,3,-1], [-1,1,0,0,-3,2,2,2], [-1,2,0,-3,1,0,-2,2], [0,-2,3,0,2,1,1,2], [0,0,-1,2,0,-3,0,3]]
primitive: true
components: ["8.23.3.14"]
transpose: "8.23.3.13"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [8,6,7,5,-4,-2,-3,-1], columns: [-8,6,-4,3,7,-2,-5,1]}, {rows: [-8,3,-2,5,-4,7,-6,1], columns: [-6,8,4,-3,7,1,-5,-2]}]
transpose_witness: {rows: [3,-1,-6,-5,-7,-8,-2,4], columns: [-2,-7,1,8,-4,-3,-6,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
