format: 1
label: "8.24.3.567"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,3,0,0,0,-2,-1,-1], [-1,-1,2,-1,3,0,-2,2], [-1,-1,2,2,0,-2,3,1], [-1,-1,2,2,0,2,-1,-3], [-1,1,-2,1,3,2,2,0], [-1,1,0,2,-2,2,-1,3], [-1,1,2,-3,-1,2,2,0]]
primitive: true
components: ["8.24.3.567"]
transpose: "8.24.3.670"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,7,8,6,-5,-3,-4], columns: [-2,1,6,7,8,-3,-4,-5]}]
transpose_witness: {rows: [5,6,7,-3,-1,2,4,8], columns: [-6,-3,7,1,8,2,-5,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
