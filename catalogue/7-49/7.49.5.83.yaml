format: 1
label: "7.49.5.83"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,3,0,-2,-1,1,5], [-3,3,4,1,-1,-2,-3], [-2,2,-3,4,4,0,0], [-1,-3,4,3,1,3,2], [-1,1,0,-3,2,5,-3], [0,-1,2,-3,5,-3,1]]
primitive: true
components: ["7.49.5.83"]
transpose: "7.49.5.50"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-6,-4,3,7,-2,-1], columns: [-7,-4,-6,2,1,3,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
