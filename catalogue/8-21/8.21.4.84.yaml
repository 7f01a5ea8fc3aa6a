format: 1
label: "8.21.4.84"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-1,-1,-1,-1,-1,0,0], [-1,-1,-1,1,2,3,-2,0], [-1,0,1,0,3,0,3,-1], [-1,1,0,4,-1,0,1,1], [-1,2,2,-1,1,0,-1,3], [-1,2,2,0,-1,1,-1,-3], [0,-3,3,1,0,-1,-1,0], [0,-1,1,-1,-2,3,2,1]]
primitive: true
components: ["8.21.4.84"]
transpose: "8.21.4.83"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,-7,1,-2,8,3,-6], columns: [4,-5,7,-1,2,8,-3,-6]}]
transpose_witness: {rows: [1,5,6,3,2,4,-7,-8], columns: [1,4,6,5,2,3,8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
