format: 1
label: "7.36.5.66"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,2,1,3,-4,-1,-1], [-2,3,-1,2,3,0,3], [-1,0,4,1,3,0,-3], [-1,2,1,-2,-1,5,0], [-1,3,0,-4,0,-3,-1], [0,-1,4,-1,-1,-1,4]]
primitive: true
components: ["7.36.5.66"]
transpose: "7.36.5.123"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,2,-4,-5,3,-1,7], columns: [-5,6,7,2,1,-3,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
