format: 1
label: "8.25.3.13"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0], [-3,0,3,0,1,2,-1,-1], [-2,3,0,-1,1,-3,0,1], [-1,0,1,3,-2,0,1,3], [-1,1,-1,2,0,0,3,-3], [-1,2,-3,0,0,3,-1,1], [0,-1,-1,3,3,-1,-2,0], [0,-1,0,-1,3,1,3,2]]
primitive: true
components: ["8.25.3.13"]
transpose: "8.25.3.16"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-3,2,8,-7,-1,5,-4], columns: [-6,3,-2,7,-8,1,-4,5]}, {rows: [4,7,5,-1,-3,-8,-2,6], columns: [-4,-8,5,1,-3,-7,6,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
