format: 1
label: "8.22.3.35"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,0,1,1,2,2,-2,-2], [-2,2,-1,1,-2,2,0,2], [-1,0,1,-1,3,0,1,3], [-1,0,3,1,-1,0,3,-1], [-1,1,-1,3,1,-3,0,0], [-1,2,-2,-2,1,0,2,-2], [-1,2,2,-2,-1,-2,-2,0]]
primitive: true
components: ["8.22.3.35"]
transpose: "8.22.3.44"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-7,-8,5,-4,-1,2,3], columns: [-4,6,-5,1,3,-2,-8,7]}]
transpose_witness: {rows: [2,1,3,5,6,4,-7,-8], columns: [1,-8,-7,-3,-6,2,4,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
