format: 1
label: "8.18.3.86"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,1,2,0,-2,-2,-1,0], [-1,-1,2,1,0,3,-1,-1], [-1,0,0,3,0,0,2,2], [-1,1,1,-1,1,0,3,-2], [-1,1,1,-1,3,0,-1,2], [-1,3,-2,1,0,1,-1,-1], [0,-1,0,2,2,-2,-1,-2]]
primitive: true
components: ["8.18.3.86"]
transpose: "8.18.3.53"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,-8,6,1,-7,-3,5,2], columns: [4,7,8,-1,-6,5,-2,-3]}]
transpose_witness: {rows: [5,8,-4,-7,2,-1,3,6], columns: [-6,2,-8,-5,-4,3,7,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
