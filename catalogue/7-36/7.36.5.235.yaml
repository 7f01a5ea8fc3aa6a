format: 1
label: "7.36.5.235"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,-1,3,0,3,3,-2], [-2,4,-1,1,1,2,3], [-1,-1,4,2,-1,-2,3], [-1,2,1,2,-4,1,-3], [-1,3,1,-1,2,-4,-2], [0,-1,-2,5,2,-1,-1]]
primitive: true
components: ["7.36.5.235"]
transpose: "7.36.5.242"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,3,2,4,5,6,-7], columns: [1,3,2,5,6,4,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
