format: 1
label: "7.49.6.46"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-2,1,-1,1,4,5,-1], [-2,3,0,5,1,-3,1], [-2,4,3,-3,-1,1,3], [-1,2,2,0,-2,0,-6], [0,-3,5,3,-1,2,1], [0,-1,3,-2,5,-3,-1]]
primitive: true
components: ["7.49.6.46"]
transpose: "7.49.6.46"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,5,-3,-2,1,-4,6], columns: [5,-4,-3,-6,2,7,1], transpose: true}
symmetric_subclasses:
- representative: [[-4,-5,-2,-1,-1,-1,-1], [-5,3,0,-1,1,2,3], [-2,0,1,6,2,0,-2], [-1,-1,6,0,-3,-1,1], [-1,1,2,-3,4,-3,-3], [-1,2,0,-1,-3,3,-5], [-1,3,-2,1,-3,-5,0]]
  witness: {rows: [-2,-7,5,1,4,6,-3], columns: [5,6,-1,-7,2,4,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-3,-3,-2,-1,-1], [-3,-3,1,5,0,1,2], [-3,1,0,-1,6,1,-1], [-3,5,-1,0,-2,1,3], [-2,0,6,-2,-1,-2,0], [-1,1,1,1,-2,4,-5], [-1,2,-1,3,0,-5,-3]]
  witness: {rows: [4,-6,-1,3,5,2,-7], columns: [-2,4,-7,-3,1,5,-6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
