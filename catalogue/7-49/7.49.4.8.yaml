format: 1
label: "7.49.4.8"
order: 7
weight: 49
max_entry: 4
representative: [[-4,-4,-2,-2,-2,-2,-1], [-3,-1,-1,3,3,4,-2], [-3,1,3,-3,4,-1,2], [-3,3,-1,4,-1,-3,2], [-2,3,3,-1,-3,1,-4], [-1,-2,3,1,-3,3,4], [-1,3,-4,-3,-1,3,2]]
primitive: true
components: ["7.49.4.8"]
transpose: "7.49.4.7"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,-2,5,-3,1,4,-6], columns: [5,-6,-3,2,-7,-4,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
