format: 1
label: "7.36.5.121"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,3,-1,2,-3,-3,0], [-2,4,-1,-1,2,3,-1], [-1,0,3,2,3,-2,-3], [-1,0,4,1,-3,3,0], [-1,1,2,0,2,-1,5], [0,-1,-2,5,1,2,1]]
primitive: true
components: ["7.36.5.121"]
transpose: "7.36.5.103"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,3,5,2,-1,-6,-4], columns: [-6,4,3,-7,-5,2,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
