format: 1
label: "8.22.3.40"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,2,-3,1,1,1,-1,-1], [-2,2,1,-1,-1,1,1,3], [-1,-1,1,1,2,2,3,-1], [-1,-1,2,2,1,1,-3,1], [-1,1,1,-1,3,-3,0,0], [-1,1,1,3,-2,-2,1,-1], [-1,1,2,-2,-1,1,-1,-3]]
primitive: true
components: ["8.22.3.40"]
transpose: "8.22.3.37"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,7,-4,3,8,1,-2,-5], columns: [5,-6,-4,3,-1,2,8,-7]}]
transpose_witness: {rows: [7,-3,-4,-8,1,2,-6,-5], columns: [5,-4,8,-3,-7,2,-1,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
