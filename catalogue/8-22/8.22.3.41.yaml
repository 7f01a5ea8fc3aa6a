format: 1
label: "8.22.3.41"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,2,-2,-1,1,2,-2,0], [-2,2,0,1,1,-2,2,-2], [-1,-1,0,2,2,2,2,2], [-1,-1,3,1,1,1,-2,-2], [-1,1,0,3,-3,0,-1,1], [-1,1,2,-2,-2,2,2,0], [-1,1,2,-1,1,-2,-1,3]]
primitive: true
components: ["8.22.3.41"]
transpose: "8.22.3.65"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,-4,7,2,8,1,-3,-5], columns: [4,-5,8,-1,2,-7,6,-3]}]
transpose_witness: {rows: [3,-7,-8,-1,5,-2,4,6], columns: [-5,-8,-7,2,1,4,3,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
