format: 1
label: "7.49.5.59"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,1,0,1,2,3,5], [-3,3,4,-3,1,-2,-1], [-2,3,0,3,-5,1,-1], [-1,-1,2,3,3,3,-4], [-1,3,-4,2,3,-3,-1], [0,-2,3,4,0,-4,2]]
primitive: true
components: ["7.49.5.59"]
transpose: "7.49.5.59"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,-1,6,5,2,4,-3], columns: [-2,5,-7,6,4,3,1], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,-1,3,1,3,4,-2], [-3,3,2,1,-3,1,4], [-2,1,1,3,3,-5,0], [-1,3,-3,3,-2,1,-4], [-1,4,1,-5,1,-1,-2], [0,-2,4,0,-4,-2,-3]]
  witness: {rows: [-4,5,6,2,3,-1,7], columns: [-5,2,4,-1,6,-7,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-5,-3,-2,-1,-1,0], [-5,1,1,1,1,4,-2], [-3,1,2,-1,3,-3,4], [-2,1,-1,5,-3,-3,0], [-1,1,3,-3,-2,-3,-4], [-1,4,-3,-3,-3,1,2], [0,-2,4,0,-4,2,3]]
  witness: {rows: [2,1,3,4,6,5,7], columns: [1,-7,-6,-5,-4,-2,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
