format: 1
label: "8.25.4.19"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,0,3,2,-2,-2,0,0], [-1,1,0,2,0,3,-3,-1], [-1,1,0,2,3,0,1,3], [-1,1,2,-2,-1,3,2,1], [-1,1,2,-2,3,-1,-1,-2], [-1,4,-2,0,-1,-1,1,-1], [0,-1,0,2,1,1,3,-3]]
primitive: true
components: ["8.25.4.19"]
transpose: "8.25.4.132"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,6,5,7,8], columns: [1,2,3,4,6,5,-8,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
