format: 1
label: "8.21.3.93"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,0], [-2,-1,2,0,0,2,2,-2], [-2,2,0,2,2,-2,0,-1], [-1,0,-1,1,2,3,-1,2], [-1,0,3,-2,1,-1,-1,2], [-1,2,-1,-1,-1,0,3,2], [-1,2,1,1,-3,1,-2,0], [0,-2,1,3,-1,-1,1,2]]
primitive: true
components: ["8.21.3.93"]
transpose: "8.21.3.92"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-3,2,-1,7,-8,-5,6], columns: [-6,-8,-5,7,3,1,-4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
