format: 1
label: "7.36.4.51"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,3,-3,0,1,2,-2], [-2,1,1,1,4,-2,3], [-2,1,2,4,-3,1,1], [-1,-1,4,-1,2,3,-2], [-1,2,1,-4,-2,1,3], [-1,2,2,-1,-1,-4,-3]]
primitive: true
components: ["7.36.4.51"]
transpose: "7.36.4.35"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,-7,-2,5,-6,1,-3], columns: [6,-4,1,5,7,-3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
