format: 1
label: "8.24.3.644"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,0,1,2,2,-3,-1,-1], [-2,2,-1,0,2,1,1,3], [-2,2,2,-2,-2,0,-2,0], [-1,-1,3,-1,1,1,3,-1], [-1,1,-1,1,1,3,-1,-3], [-1,1,0,3,-3,0,2,0], [0,-2,2,2,0,2,-2,2]]
primitive: true
components: ["8.24.3.644"]
transpose: "8.24.3.135"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [7,-3,-2,4,-5,-6,1,8], columns: [5,-4,-7,-2,1,8,-3,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [6,-8,-3,2,-7,4,5,-1], columns: [-6,2,-8,-5,-3,4,-1,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
