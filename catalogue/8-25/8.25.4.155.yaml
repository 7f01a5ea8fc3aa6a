format: 1
label: "8.25.4.155"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,1,-1,1,1,1,4,0], [-2,2,2,0,2,2,-2,-1], [-1,2,2,2,-2,-2,0,2], [0,-3,3,1,-1,2,1,0], [0,-1,-1,1,2,1,-1,4], [0,-1,-1,4,1,-1,-1,-2], [0,-1,2,-1,3,-3,1,0]]
primitive: true
components: ["8.25.4.155"]
transpose: "8.25.4.48"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,7,-4,3,-8,1,-2,5], columns: [8,5,6,-7,-2,-3,4,-1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
