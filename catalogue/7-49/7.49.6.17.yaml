format: 1
label: "7.49.6.17"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-3,3,0,3,3,3,-2], [-1,1,1,-1,0,3,6], [-1,1,5,-2,3,-3,0], [-1,2,3,3,-5,-1,0], [-1,5,-3,-3,-1,-2,0], [0,0,-2,4,2,-4,3]]
primitive: true
components: ["7.49.6.17"]
transpose: "7.49.6.2"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,6,-1,2,3,-4,5], columns: [-3,-7,2,4,6,5,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
