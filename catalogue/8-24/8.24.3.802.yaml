format: 1
label: "8.24.3.802"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-3,2,2,2,-1,-1,-1,0], [-1,-3,1,2,0,1,2,-2], [-1,-1,3,-2,2,1,0,2], [-1,0,-2,2,3,-1,1,2], [-1,1,-1,0,-2,3,2,2], [-1,1,-1,0,2,3,-2,-2], [-1,2,0,-2,1,-1,3,-2]]
primitive: true
components: ["8.24.3.802"]
transpose: "8.24.3.786"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [6,7,-5,-8,3,-1,-2,4], columns: [-6,5,-7,-8,-2,1,3,4]}, {rows: [2,1,4,3,8,7,6,5], columns: [1,-3,-2,-4,7,6,5,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
