format: 1
label: "7.25.4.8"
order: 7
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0], [-2,1,3,0,-3,-1,-1], [-1,-1,3,0,2,1,3], [-1,0,1,2,3,-1,-3], [-1,1,-1,4,-1,2,1], [-1,3,-1,0,1,-3,2], [-1,3,0,-2,1,3,-1]]
primitive: true
components: ["7.25.4.8"]
transpose: "7.25.4.6"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,6,-1,2,-3,-5,7], columns: [-5,-4,7,1,6,-3,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
