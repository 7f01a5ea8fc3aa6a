format: 1
label: "7.36.4.97"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,1,2,1,2,-4,-1], [-2,0,1,3,2,3,3], [-2,3,0,-2,1,3,-3], [-1,-1,3,2,-4,1,-2], [-1,0,3,-4,-1,0,3], [-1,4,-2,1,-3,-1,2]]
primitive: true
components: ["7.36.4.97"]
transpose: "7.36.4.87"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,-5,7,-3,4,-6,-1], columns: [-7,1,-4,-2,5,3,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
