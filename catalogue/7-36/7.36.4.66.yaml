format: 1
label: "7.36.4.66"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,2,3,3,-2,-1], [-2,0,3,-2,1,3,3], [-2,3,0,1,-2,3,-3], [-1,1,1,2,-4,-2,3], [-1,1,2,-4,-1,-3,-2], [-1,4,-3,-1,2,-1,2]]
primitive: true
components: ["7.36.4.66"]
transpose: "7.36.4.83"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,-3,5,7,-1,-4,-6], columns: [-7,-4,1,-5,-6,3,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
