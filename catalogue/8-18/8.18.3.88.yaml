format: 1
label: "8.18.3.88"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,1,2,0,-2,-2,-1,0], [-1,-1,3,-1,1,2,1,0], [-1,0,0,3,0,0,2,-2], [-1,1,0,1,2,-1,1,3], [-1,1,0,1,2,1,-3,-1], [-1,3,-1,-1,-1,2,1,0], [0,-1,0,2,-2,2,-1,2]]
primitive: true
components: ["8.18.3.88"]
transpose: "8.18.3.42"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,8,5,-1,-3,-7,6,-2], columns: [-4,-7,8,1,-6,5,2,-3]}]
transpose_witness: {rows: [3,6,7,5,-4,-2,-1,8], columns: [-3,1,-2,7,-8,5,-6,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
