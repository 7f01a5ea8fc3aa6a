format: 1
label: "8.23.3.25"
order: 8
weight: 23
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,0], [-2,0,-1,0,2,2,3,-1], [-2,1,2,2,-2,2,-1,-1], [-2,2,2,-2,2,-1,-1,1], [-1,1,-1,3,1,-3,0,-1], [-1,2,-2,0,-2,0,1,3], [0,-2,2,2,1,0,1,3], [0,0,-2,1,2,2,-3,1]]
primitive: true
components: ["8.23.3.25"]
transpose: "8.23.3.27"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,7,-4,3,-1,8,-2,-6], columns: [-4,6,-5,1,3,-2,8,-7]}]
transpose_witness: {rows: [7,-1,6,5,-8,-3,-4,2], columns: [-2,8,-6,-7,4,3,1,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
