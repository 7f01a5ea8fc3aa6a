format: 1
label: "8.25.4.10"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0,0], [-2,-1,4,2,0,0,0,0], [-1,2,-1,2,-3,-2,-1,-1], [-1,2,-1,2,3,-1,1,2], [-1,2,0,0,1,3,-3,-1], [-1,2,1,-2,-2,1,1,3], [-1,2,1,-2,1,-1,2,-3], [0,0,-1,2,-1,3,3,-1]]
primitive: true
components: ["8.25.4.10"]
transpose: "8.25.4.102"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,7,6,-8,-4,-3,5], columns: [-3,-4,1,2,8,-7,6,-5]}]
transpose_witness: {rows: [1,2,3,4,-5,-8,6,-7], columns: [1,2,4,3,5,7,6,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
