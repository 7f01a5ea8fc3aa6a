format: 1
label: "7.49.5.72"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,2,1,-3,1,3,4], [-3,4,-1,2,3,-3,-1], [-2,0,5,3,-3,-1,1], [-1,0,3,-1,2,3,-5], [-1,2,-3,3,-3,4,-1], [0,-3,0,4,4,2,2]]
primitive: true
components: ["7.49.5.72"]
transpose: "7.49.5.57"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,-3,-6,-5,4,1,2], columns: [5,-2,-7,3,1,6,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
