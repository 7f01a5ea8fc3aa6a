format: 1
label: "7.16.3.12"
order: 7
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0], [-2,2,-1,1,2,-1,-1], [-1,0,2,0,1,-1,3], [-1,0,3,1,-1,0,-2], [-1,2,0,0,-1,3,1], [0,-2,0,2,2,2,0], [0,0,-1,3,-2,-1,1]]
primitive: true
components: ["7.16.3.12"]
transpose: "7.16.3.12"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,-5,7,-3,-6,-2,-1], columns: [-7,-6,-4,1,-2,-5,3], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0,0], [-2,2,0,0,2,-2,0], [-1,0,0,1,2,3,-1], [-1,0,1,3,-1,0,2], [-1,2,2,-1,-2,1,-1], [0,-2,3,0,1,-1,-1], [0,0,-1,2,-1,-1,-3]]
  witness: {rows: [-5,-6,7,3,2,1,-4], columns: [6,2,-1,7,-5,4,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-2,-1,-1,-1,0,0], [-2,3,-1,0,1,-1,0], [-1,-1,2,1,2,-1,-2], [-1,0,1,3,-1,0,2], [-1,1,2,-1,0,3,0], [0,-1,-1,0,3,1,2], [0,0,-2,2,0,2,-2]]
  witness: {rows: [-3,4,2,-5,-7,1,-6], columns: [7,3,5,-6,-1,-4,-2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
