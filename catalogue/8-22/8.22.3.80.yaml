format: 1
label: "8.22.3.80"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,0,2,-2,-1,1,2,2], [-2,2,2,0,1,1,-2,-2], [-1,-2,2,2,2,-2,0,1], [-1,-1,-1,2,1,3,2,-1], [-1,1,-1,2,-1,1,-2,3], [-1,2,-2,-1,3,-1,1,1], [-1,2,0,2,-2,-2,2,-1]]
primitive: true
components: ["8.22.3.80"]
transpose: "8.22.3.80"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-4,-8,2,-1,-7,6,3], columns: [-6,-7,-4,3,8,1,2,-5]}]
transpose_witness: {rows: [5,-3,2,-4,8,-1,-6,7], columns: [-7,8,-4,2,-5,6,-3,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
