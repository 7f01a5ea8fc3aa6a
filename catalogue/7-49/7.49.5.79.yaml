format: 1
label: "7.49.5.79"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,2,5,-3,-1,0,1], [-3,4,-1,2,3,-1,-3], [-2,0,-1,1,3,3,5], [-1,0,1,3,-3,5,-2], [-1,2,-1,3,-4,-3,3], [0,-3,4,4,2,-2,0]]
primitive: true
components: ["7.49.5.79"]
transpose: "7.49.5.55"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-1,-4,2,7,-5,-6], columns: [-2,-7,1,-5,6,4,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
