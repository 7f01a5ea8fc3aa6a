format: 1
label: "7.36.4.42"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,1,1,1,2,4,-2], [-2,1,1,4,1,-2,3], [-2,3,2,-1,-4,-1,-1], [-1,1,2,-4,3,-1,2], [-1,2,-4,-1,-1,2,3], [-1,2,-3,0,2,-3,-3]]
primitive: true
components: ["7.36.4.42"]
transpose: "7.36.4.40"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,-5,-3,-7,-2,1,6], columns: [5,-3,1,6,-2,4,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
