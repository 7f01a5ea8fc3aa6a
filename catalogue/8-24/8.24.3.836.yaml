format: 1
label: "8.24.3.836"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,2,3,-1,0,1,-1], [-2,2,0,1,1,2,-3,-1], [-2,3,-1,1,0,-2,2,1], [-1,-1,-1,0,2,3,2,2], [-1,0,2,-2,3,-1,1,-2], [-1,1,3,-2,-2,1,0,2], [0,-1,1,1,2,-2,-2,3]]
primitive: true
components: ["8.24.3.836"]
transpose: "8.24.3.835"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-8,-4,3,-1,7,-6,2], columns: [-6,-7,-5,-8,3,1,2,4]}, {rows: [2,-1,-6,-7,8,3,4,-5], columns: [-4,-3,2,1,-7,8,5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
