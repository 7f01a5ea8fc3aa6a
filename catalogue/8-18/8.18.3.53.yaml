format: 1
label: "8.18.3.53"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-1,0,2,-1,3,-1,-1,-1], [-1,1,-1,3,2,1,1,0], [-1,1,1,-1,0,-1,3,2], [-1,2,0,-1,-1,1,1,-3], [-1,2,0,-1,0,2,-2,2], [0,-2,2,0,0,3,1,0]]
primitive: true
components: ["8.18.3.53"]
transpose: "8.18.3.86"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,7,6,-5,4,-3,-2,-1], columns: [-6,-3,2,-7,-8,1,4,5]}]
transpose_witness: {rows: [5,3,-1,-8,-7,-6,-4,2], columns: [-3,-4,2,6,-8,1,-5,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
