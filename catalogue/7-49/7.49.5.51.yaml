format: 1
label: "7.49.5.51"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,0,5,-1,1,2,3], [-3,4,-1,3,-1,-3,2], [-2,3,0,-2,4,0,-4], [-1,0,-3,3,2,5,1], [-1,2,1,0,-5,3,-3], [0,-2,3,5,1,-1,-3]]
primitive: true
components: ["7.49.5.51"]
transpose: "7.49.5.51"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-6,7,-2,-3,1,-4], columns: [6,-4,-5,-7,1,-2,3], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,2,1,4,-3,1,-3], [-3,1,3,0,5,-2,-1], [-2,4,0,-3,0,4,2], [-1,-3,5,0,-2,1,3], [-1,1,-2,4,1,-1,5], [0,-3,-1,2,3,5,-1]]
  witness: {rows: [7,3,5,-4,-2,-1,6], columns: [-4,7,-3,2,6,-5,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-5,-3,-2,-1,-1,0], [-5,2,-1,1,3,3,0], [-3,-1,5,1,-3,0,-2], [-2,1,1,1,1,-5,4], [-1,3,-3,1,-2,-3,-4], [-1,3,0,-5,-3,1,2], [0,0,-2,4,-4,2,3]]
  witness: {rows: [5,-2,-7,1,3,-6,-4], columns: [3,-6,-4,-5,-7,1,-2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
