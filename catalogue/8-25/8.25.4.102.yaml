format: 1
label: "8.25.4.102"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,-1,2,2,2,2,2,0], [-2,4,-1,-1,0,1,1,-1], [-1,2,2,2,0,-2,-2,2], [0,0,-3,3,-1,-1,2,1], [0,0,-2,1,1,3,-3,1], [0,0,-1,-2,3,-1,1,3], [0,0,-1,1,3,-2,-1,-3]]
primitive: true
components: ["8.25.4.102"]
transpose: "8.25.4.10"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,-4,1,2,6,-5,8,-7], columns: [2,-1,7,6,-8,-4,-3,5]}]
transpose_witness: {rows: [1,2,4,3,5,7,6,8], columns: [1,2,3,4,-5,7,-8,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
