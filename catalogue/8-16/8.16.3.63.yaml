format: 1
label: "8.16.3.63"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,1,0,2,2,-1,-1,-1], [-1,1,0,-1,2,1,2,2], [-1,1,2,0,-1,2,-2,1], [-1,2,1,0,-2,-1,2,-1], [0,-2,3,0,1,0,1,-1], [0,-1,0,3,-1,0,1,2], [0,0,-1,1,0,3,1,-2]]
primitive: true
components: ["8.16.3.63"]
transpose: "8.16.3.63"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,4,-5,-2,3,-7,6,-1], columns: [-6,8,-4,3,-7,1,5,-2]}]
transpose_witness: {rows: [3,-2,5,-8,7,6,-1,-4], columns: [-6,-4,8,1,-5,-7,3,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
