format: 1
label: "7.49.5.55"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,0,5,-1,1,2,3], [-3,4,1,3,-3,-1,-2], [-2,3,-4,0,2,0,4], [-1,0,-1,2,3,5,-3], [-1,2,1,-3,4,-3,-3], [0,-2,1,5,3,-3,1]]
primitive: true
components: ["7.49.5.55"]
transpose: "7.49.5.79"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-1,7,6,-4,5,-2], columns: [-2,4,1,-3,-6,-7,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
