format: 1
label: "7.49.5.85"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1,0], [-3,-1,3,2,0,5,-1], [-3,5,1,-2,1,0,3], [-2,2,-2,5,2,-2,-2], [-1,-1,4,-2,3,-3,-3], [-1,0,3,2,-5,-3,1], [0,-3,1,2,3,-1,5]]
primitive: true
components: ["7.49.5.85"]
transpose: "7.49.5.85"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,5,-2,4,3,-6,-1], columns: [-7,-3,5,4,2,-6,1], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,0,5,-2,1,3,-1], [-3,5,0,2,-3,-1,-1], [-2,-2,2,5,2,-2,2], [-1,1,-3,2,4,3,-3], [-1,3,-1,-2,3,0,5], [0,-1,-1,2,-3,5,3]]
  witness: {rows: [-3,7,1,-4,5,2,-6], columns: [2,-1,7,-4,3,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-5,-2,-2,-2,-2,-2,-2], [-2,-4,-1,1,3,3,3], [-2,-1,5,3,-3,0,1], [-2,1,3,0,5,-1,-3], [-2,3,-3,5,0,1,-1], [-2,3,0,-1,1,-3,5], [-2,3,1,-3,-1,5,0]]
  witness: {rows: [-4,5,3,-7,1,-6,-2], columns: [4,-3,2,-1,-7,-6,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
