format: 1
label: "8.21.4.15"
order: 8
weight: 21
max_entry: 4
representative: [[-4,-2,-1,0,0,0,0,0], [-1,1,2,-3,-2,-1,-1,0], [-1,1,2,0,2,-1,3,-1], [-1,1,2,3,-2,1,0,1], [-1,2,0,-1,2,3,-1,1], [-1,3,-2,1,0,-2,-1,-1], [0,-1,2,1,2,-1,-3,-1], [0,0,0,0,-1,2,0,-4]]
primitive: true
components: ["8.21.4.15"]
transpose: "8.21.4.23"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,7,-4,3,6,-5,-2,-1], columns: [8,-6,5,7,-3,2,-4,-1]}]
transpose_witness: {rows: [1,2,3,-7,-5,6,8,-4], columns: [1,3,4,2,5,6,7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
