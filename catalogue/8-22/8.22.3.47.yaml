format: 1
label: "8.22.3.47"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-3,1,1,2,1,-2,-1,-1], [-1,-1,1,2,-1,2,-1,3], [-1,0,2,-2,3,2,0,0], [-1,2,-1,1,-1,3,1,-2], [-1,2,1,-1,-1,-1,3,2], [0,-2,-1,2,2,0,3,0], [0,-2,3,0,-2,0,1,-2]]
primitive: true
components: ["8.22.3.47"]
transpose: "8.22.3.29"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [7,6,5,8,-3,-2,-1,-4], columns: [-7,-4,-5,2,3,-8,1,6]}]
transpose_witness: {rows: [1,6,-4,8,7,-5,-2,-3], columns: [2,1,6,3,4,5,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
