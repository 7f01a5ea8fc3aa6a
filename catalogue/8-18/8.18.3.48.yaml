format: 1
label: "8.18.3.48"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,2,2,-2,-1,-1,0], [-1,0,2,-1,1,-1,3,-1], [-1,0,2,-1,2,2,-2,0], [-1,1,-1,3,2,1,1,0], [-1,2,0,-1,-1,1,1,3], [-1,3,-1,-1,0,-1,-1,-2], [0,0,0,0,-2,3,1,-2]]
primitive: true
components: ["8.18.3.48"]
transpose: "8.18.3.62"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,4,5,-2,-3,-7,6,-1], columns: [-6,8,5,-7,-3,1,4,-2]}]
transpose_witness: {rows: [2,-8,-7,-6,-4,-3,-1,-5], columns: [-7,1,-6,-5,-8,-3,-4,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
