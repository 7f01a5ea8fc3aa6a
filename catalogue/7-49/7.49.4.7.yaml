format: 1
label: "7.49.4.7"
order: 7
weight: 49
max_entry: 4
representative: [[-4,-4,-2,-2,-2,-2,-1], [-3,-2,1,1,3,3,4], [-3,3,-4,3,1,1,-2], [-3,3,3,1,-4,-1,2], [-2,1,3,-3,1,3,-4], [-1,-1,3,3,3,-4,-2], [-1,3,-1,-4,3,-3,2]]
primitive: true
components: ["7.49.4.7"]
transpose: "7.49.4.8"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,4,-3,-6,1,-2,-5], columns: [5,-2,-4,6,3,-7,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
