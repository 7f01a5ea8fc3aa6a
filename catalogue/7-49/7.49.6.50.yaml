format: 1
label: "7.49.6.50"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-2,1,-1,1,4,5,-1], [-2,3,4,-1,3,-3,-1], [-2,5,-1,0,-3,1,3], [-1,0,2,6,-2,0,-2], [0,-2,5,-1,-1,3,3], [0,-1,-1,3,3,-2,5]]
primitive: true
components: ["7.49.6.50"]
transpose: "7.49.6.47"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,3,-5,-7,-1,-6,-2], columns: [-5,-7,1,-2,3,6,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
