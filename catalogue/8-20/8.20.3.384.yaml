format: 1
label: "8.20.3.384"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,1,-1,2,3,-1,0], [-2,2,0,2,0,0,2,-2], [-1,0,1,2,1,-2,-3,0], [-1,0,2,1,-3,1,0,2], [-1,2,1,-2,1,-2,1,2], [0,-2,0,2,2,0,2,2], [0,-2,3,-1,0,-1,1,-2]]
primitive: true
components: ["8.20.3.384"]
transpose: "8.20.3.371"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}, {rows: [-5,2,7,4,-1,6,3,8], columns: [-5,8,3,4,-1,6,7,2]}]
transpose_witness: {rows: [7,6,-4,-3,1,-5,-2,8], columns: [4,-7,-3,-8,-6,2,1,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
