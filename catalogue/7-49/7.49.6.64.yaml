format: 1
label: "7.49.6.64"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-2,3,-3,0,1,5,-1], [-2,3,1,3,0,-1,5], [-2,3,5,-1,-1,0,-3], [-1,0,0,2,6,-2,-2], [0,-3,2,5,-1,3,-1], [0,-2,3,-3,3,3,3]]
primitive: true
components: ["7.49.6.64"]
transpose: "7.49.6.64"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-6,-7,4,-1,3,-2], columns: [-5,-7,6,4,1,-2,-3], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,-1,3,2,0,5,-1], [-3,3,2,0,3,-3,-3], [-2,2,0,1,2,0,6], [-1,0,3,2,-5,-3,1], [-1,5,-3,0,-3,2,-1], [0,-1,-3,6,1,-1,-1]]
  witness: {rows: [3,-4,7,-5,-2,-6,-1], columns: [-7,-4,-2,1,6,-3,-5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-5,-3,-3,-1,-1,0], [-5,1,0,3,-3,-1,-2], [-3,0,5,-3,1,-1,2], [-3,3,-3,-2,3,3,0], [-1,-3,1,3,5,0,-2], [-1,-1,-1,3,0,1,6], [0,-2,2,0,-2,6,-1]]
  witness: {rows: [6,4,-2,7,3,-1,5], columns: [-3,-4,-6,2,7,5,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
