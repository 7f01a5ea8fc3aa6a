format: 1
label: "8.24.3.74"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,1,1,3,-1,-1,-1], [-1,-1,3,1,-1,-1,1,3], [-1,1,-1,1,1,3,3,1], [-1,1,0,3,-3,0,0,-2], [-1,1,1,-1,-1,3,-3,1], [-1,1,2,-3,-1,0,2,-2], [-1,3,-2,-1,-1,-2,0,2]]
primitive: true
components: ["8.24.3.74"]
transpose: "8.24.3.556"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [5,-2,3,-4,1,6,8,7], columns: [5,-4,8,-2,1,-7,-6,3]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [6,-7,-1,8,2,3,-4,-5], columns: [-6,-4,8,3,2,7,-1,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
