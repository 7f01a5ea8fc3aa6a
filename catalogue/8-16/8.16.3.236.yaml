format: 1
label: "8.16.3.236"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-1,-1,-1,-1,-1,-1,-1], [-2,-1,0,1,1,1,2,2], [-1,1,1,-1,1,3,-1,-1], [-1,2,1,0,2,-2,-1,1], [-1,2,1,2,-2,0,1,-1], [0,-2,2,2,0,0,-2,0], [0,-1,2,-1,1,-1,2,-2], [0,0,-2,2,2,0,0,-2]]
primitive: true
components: ["8.16.3.236"]
transpose: "8.16.3.224"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,4,1,-2,7,-8,-5,6], columns: [6,-8,-4,3,-7,-1,5,2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
