format: 1
label: "7.36.4.75"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,3,0,3,-3,0], [-3,4,1,-1,-2,2,-1], [-1,-1,2,3,-2,1,4], [-1,1,-2,4,3,2,-1], [0,-3,3,0,0,3,-3], [0,0,0,-3,3,3,3]]
primitive: true
components: ["7.36.4.75"]
transpose: "7.36.4.69"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,4,-5,3,-1,6,-2], columns: [-4,6,-7,3,5,1,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
