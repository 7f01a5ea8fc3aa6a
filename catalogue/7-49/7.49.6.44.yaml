format: 1
label: "7.49.6.44"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-2,0,1,3,3,5,-1], [-2,3,3,1,3,-4,-1], [-2,5,-3,0,-1,1,3], [-1,2,4,-2,-4,2,-2], [0,-1,2,5,-3,-1,3], [0,-1,3,-3,2,1,5]]
primitive: true
components: ["7.49.6.44"]
transpose: "7.49.6.67"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
