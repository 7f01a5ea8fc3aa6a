format: 1
label: "8.25.4.157"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,1,-1,1,1,1,4,0], [-1,-1,2,1,2,2,-1,-3], [-1,1,1,4,-2,0,-1,1], [-1,1,4,-2,-1,0,1,1], [-1,2,-1,-1,1,3,-2,2], [-1,3,0,0,2,-3,-1,-1], [0,-2,1,1,3,-1,0,3]]
primitive: true
components: ["8.25.4.157"]
transpose: "8.25.4.156"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,6,1,-2,-3,-8,7], columns: [4,-5,-7,-1,2,8,3,-6]}]
transpose_witness: {rows: [3,-4,-1,2,7,-5,8,6], columns: [-5,-3,2,-8,6,1,-4,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
