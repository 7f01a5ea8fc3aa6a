format: 1
label: "7.49.6.88"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-2,-3,4,4,2,0,0], [-2,4,-2,4,0,-3,0], [-2,4,2,-1,2,4,-2], [-1,2,4,-2,-2,-2,4], [0,0,-2,2,0,4,5], [0,0,-1,-2,6,-2,2]]
primitive: true
components: ["7.49.6.88"]
transpose: "7.49.6.87"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
