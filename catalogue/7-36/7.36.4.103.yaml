format: 1
label: "7.36.4.103"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,2,3,-3,0,-2,-1], [-2,0,1,2,3,3,-3], [-2,3,0,1,-2,3,3], [-1,-2,2,1,3,-1,4], [-1,-1,2,4,-3,-2,-1], [-1,3,-3,2,2,-3,0]]
primitive: true
components: ["7.36.4.103"]
transpose: "7.36.4.103"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,5,3,-2,-1,4,-6], columns: [-5,-4,3,6,2,-7,1], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,0,2,3,-2,1,3], [-2,2,-3,3,3,0,-1], [-2,3,3,-1,0,-3,-2], [-1,-2,3,0,3,3,-2], [-1,1,0,-3,3,0,4], [-1,3,-1,-2,-2,4,-1]]
  witness: {rows: [-6,2,-7,-3,-4,1,-5], columns: [4,-5,-6,3,-2,-7,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-3,-3,-2,-2,-1,0], [-3,0,0,1,4,-1,-3], [-3,0,3,2,-1,-2,3], [-2,1,2,0,-3,3,-3], [-2,4,-1,-3,1,1,2], [-1,-1,-2,3,1,4,2], [0,-3,3,-3,2,2,1]]
  witness: {rows: [4,-1,7,2,-5,-6,-3], columns: [-2,-7,-6,5,1,-4,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
