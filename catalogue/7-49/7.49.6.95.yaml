format: 1
label: "7.49.6.95"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-2,-2,2,4,4,-2,-1], [-2,2,1,4,-2,4,2], [-2,6,0,-1,2,-2,0], [-1,0,6,-2,-2,0,-2], [0,-1,2,-2,2,0,6], [0,0,0,-2,4,5,-2]]
primitive: true
components: ["7.49.6.95"]
transpose: "7.49.6.95"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-4,-5,-7,-1,-2,-6], columns: [-5,-6,1,-2,-3,-7,-4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,0,0,0], [-4,2,2,4,-2,-2,-1], [-2,2,0,1,2,6,0], [-2,4,1,-4,2,-2,2], [0,-2,2,2,1,0,6], [0,-2,6,-2,0,1,-2], [0,-1,0,2,6,-2,-2]]
  witness: {rows: [-7,-3,4,2,5,-6,1], columns: [6,5,-7,-4,-1,2,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-4,-4,-2,-2,-2,-1], [-4,4,-2,-2,-1,2,2], [-4,-2,5,0,-2,0,0], [-2,-2,0,-1,6,0,2], [-2,-1,-2,6,0,2,0], [-2,2,0,0,2,-1,-6], [-1,2,0,2,0,-6,2]]
  witness: {rows: [-3,2,7,6,4,-5,-1], columns: [-5,4,6,2,7,-1,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
