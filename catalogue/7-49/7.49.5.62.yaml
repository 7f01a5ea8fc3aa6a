format: 1
label: "7.49.5.62"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,1,4,-3,1,2,3], [-3,5,-2,1,0,-3,1], [-2,2,1,2,-2,4,-4], [-1,-1,-2,4,3,3,3], [-1,-1,4,3,3,-3,-2], [0,-1,2,3,-5,-1,3]]
primitive: true
components: ["7.49.5.62"]
transpose: "7.49.5.62"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,-6,-1,-3,4,7,5], columns: [-3,1,-4,5,7,-2,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,-2,3,4,1,3,-1], [-3,3,4,-2,1,-3,-1], [-2,4,-2,-1,2,4,2], [-1,1,1,2,-4,-1,5], [-1,3,-3,4,-1,-2,-3], [0,-1,-1,2,5,-3,3]]
  witness: {rows: [-7,6,5,-4,-1,2,-3], columns: [-5,7,4,3,-2,-6,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-3,-3,-2,-1,-1], [-3,2,-3,3,4,-1,-1], [-3,-3,5,1,2,-1,0], [-3,3,1,2,-4,-1,3], [-2,4,2,-4,1,2,-2], [-1,-1,-1,-1,2,4,5], [-1,-1,0,3,-2,5,-3]]
  witness: {rows: [5,6,7,-2,4,-1,3], columns: [-4,-7,-5,-6,3,2,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
