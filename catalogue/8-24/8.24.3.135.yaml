format: 1
label: "8.24.3.135"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,1,2,-1,3,0,0,0], [-1,-1,2,3,-1,-2,-2,0], [-1,0,2,1,-2,2,3,-1], [-1,1,-2,3,1,2,0,2], [-1,2,-2,1,0,-2,1,-3], [-1,2,0,-1,-2,-2,1,3], [-1,2,0,-1,-2,2,-3,-1]]
primitive: true
components: ["8.24.3.135"]
transpose: "8.24.3.644"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [2,1,5,6,3,4,8,7], columns: [1,-5,-3,4,-2,-6,-8,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [7,-2,5,-6,4,1,8,3], columns: [8,-4,3,-6,-7,-1,5,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
