format: 1
label: "7.49.5.11"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-2,0,0,0], [-4,3,1,3,-3,-2,-1], [-2,1,4,-1,3,3,-3], [-2,3,-1,0,3,1,5], [0,-3,3,3,-2,3,3], [0,-2,3,1,3,-5,1], [0,-1,-3,5,3,1,-2]]
primitive: true
components: ["7.49.5.11"]
transpose: "7.49.5.11"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,0,0,0], [-4,3,1,3,-3,-2,-1], [-2,1,4,-1,3,3,-3], [-2,3,-1,0,3,1,5], [0,-3,3,3,-2,3,3], [0,-2,3,1,3,-5,1], [0,-1,-3,5,3,1,-2]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-3,-3,-2,-1,-1], [-3,2,-3,3,0,3,3], [-3,-3,5,1,0,1,2], [-3,3,1,2,0,-5,-1], [-2,0,0,0,5,2,-4], [-1,3,1,-5,2,0,3], [-1,3,2,-1,-4,3,-3]]
  witness: {rows: [3,5,6,-7,-1,-4,2], columns: [-3,-5,-6,7,1,4,-2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
