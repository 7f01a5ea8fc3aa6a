format: 1
label: "8.25.4.156"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,1,-1,1,1,1,4,0], [-1,-1,2,0,1,4,-1,-1], [-1,1,1,2,2,-2,-1,-3], [-1,1,4,0,-2,-1,1,1], [-1,2,-1,3,-1,1,-2,2], [-1,3,0,-3,2,0,-1,1], [0,-2,1,1,3,-1,0,3]]
primitive: true
components: ["8.25.4.156"]
transpose: "8.25.4.157"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,-3,2,6,1,-4,-8,7], columns: [3,-5,-1,8,2,7,-6,-4]}]
transpose_witness: {rows: [6,3,-2,-7,-1,5,-8,-4], columns: [-3,4,1,-2,-6,8,5,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
