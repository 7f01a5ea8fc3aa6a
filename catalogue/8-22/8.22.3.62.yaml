format: 1
label: "8.22.3.62"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-1,1,2,2,-2,-2,0], [-2,1,1,2,-2,0,2,-2], [-1,-1,3,-1,1,1,2,2], [-1,1,-1,2,-1,2,-1,3], [-1,1,1,-1,1,3,-2,-2], [-1,2,-2,0,3,0,2,0], [-1,3,1,-2,-1,-2,-1,1]]
primitive: true
components: ["8.22.3.62"]
transpose: "8.22.3.56"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-7,3,-2,8,-6,5,1,-4], columns: [5,-3,2,7,-1,8,-4,-6]}]
transpose_witness: {rows: [6,-8,-7,5,3,-1,-4,2], columns: [-6,8,2,-5,-4,-3,7,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
