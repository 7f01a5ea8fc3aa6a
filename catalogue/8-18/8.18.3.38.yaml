format: 1
label: "8.18.3.38"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-1,-1,3,-1,2,1,1,0], [-1,1,-1,3,2,1,1,0], [-1,2,0,-1,-1,-1,3,-1], [-1,2,0,-1,0,2,-2,-2], [-1,2,0,-1,1,-1,-1,3], [0,0,0,0,-2,3,1,2]]
primitive: true
components: ["8.18.3.38"]
transpose: "8.18.3.40"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,6,-7,-5,4,-2,3,-1], columns: [-6,5,-8,-7,-2,1,4,3]}]
transpose_witness: {rows: [3,5,7,6,-4,-2,-1,-8], columns: [-3,1,-2,4,8,-7,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
