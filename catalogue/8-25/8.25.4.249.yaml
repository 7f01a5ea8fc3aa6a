format: 1
label: "8.25.4.249"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,3,-1,-1,0,1,3,0], [-1,-1,0,1,3,2,0,-3], [-1,-1,4,0,-1,2,1,1], [-1,1,-1,2,1,2,-2,3], [-1,1,2,0,3,-3,0,1], [-1,2,1,3,-2,-1,-1,-2], [0,-2,-1,3,0,-1,3,1]]
primitive: true
components: ["8.25.4.249"]
transpose: "8.25.4.259"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,-6,8,1,-7,2,5,-3], columns: [3,6,-1,8,7,-2,-5,-4]}]
transpose_witness: {rows: [1,2,4,3,5,6,7,-8], columns: [1,2,4,3,6,5,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
