format: 1
label: "7.36.5.282"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,0,1,1,2,5,-1], [-2,1,4,2,-1,-1,3], [-1,1,2,-3,4,-2,-1], [-1,2,-1,4,1,-2,-3], [-1,5,-1,-2,-2,1,0], [0,-1,3,-1,-3,0,-4]]
primitive: true
components: ["7.36.5.282"]
transpose: "7.36.5.282"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1,0], [-2,0,1,1,2,5,-1], [-2,1,4,2,-1,-1,3], [-1,1,2,-3,4,-2,-1], [-1,2,-1,4,1,-2,-3], [-1,5,-1,-2,-2,1,0], [0,-1,3,-1,-3,0,-4]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,4,0,1,-3,0,1], [-2,0,5,-1,1,1,-2], [-2,1,-1,3,4,-2,-1], [-1,-3,1,4,-1,2,2], [-1,0,1,-2,2,-1,5], [-1,1,-2,-1,2,5,0]]
  witness: {rows: [3,7,-1,4,-5,-6,2], columns: [-3,-7,1,-4,5,6,-2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
