format: 1
label: "7.36.5.69"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,2,1,3,-4,-1,-1], [-2,3,0,1,3,-2,3], [-1,0,3,2,3,2,-3], [-1,2,0,-1,-1,5,2], [-1,3,0,-4,0,-1,-3], [0,-1,5,-2,-1,-1,2]]
primitive: true
components: ["7.36.5.69"]
transpose: "7.36.5.69"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-4,7,-2,-6,-5,-1], columns: [-7,-4,1,-2,-6,-5,3], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1,0], [-2,0,3,-1,2,3,-3], [-2,3,3,2,-1,-3,0], [-1,-1,2,0,2,1,5], [-1,2,-1,2,-3,4,1], [-1,3,-3,1,4,0,0], [0,-3,0,5,1,0,-1]]
  witness: {rows: [-5,-4,3,7,2,6,1], columns: [6,2,7,-1,-4,-5,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-3,-3,-2,-2,-1,0], [-3,0,3,-2,1,2,-3], [-3,3,0,1,1,-4,0], [-2,-2,1,5,-1,1,0], [-2,1,1,-1,0,2,5], [-1,2,-4,1,2,3,-1], [0,-3,0,0,5,-1,1]]
  witness: {rows: [3,-4,-6,5,7,-2,-1], columns: [-7,-2,-5,6,1,-4,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
