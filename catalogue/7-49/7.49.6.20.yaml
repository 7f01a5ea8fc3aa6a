format: 1
label: "7.49.6.20"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-3,3,1,1,3,4,-2], [-1,1,-2,5,1,-1,4], [-1,1,5,-1,-2,1,4], [-1,3,1,-2,3,-5,0], [-1,4,-1,1,-5,-1,-2], [0,-2,4,4,0,-2,-3]]
primitive: true
components: ["7.49.6.20"]
transpose: "7.49.6.20"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-1,-1,-1,-1,0], [-3,3,1,1,3,4,-2], [-1,1,-2,5,1,-1,4], [-1,1,5,-1,-2,1,4], [-1,3,1,-2,3,-5,0], [-1,4,-1,1,-5,-1,-2], [0,-2,4,4,0,-2,-3]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-5,-3,-2,-1,-1,0], [-5,1,4,-1,-1,1,-2], [-3,4,-3,1,-1,-3,2], [-2,-1,1,1,5,1,4], [-1,-1,-1,5,2,-1,-4], [-1,1,-3,1,-1,6,0], [0,-2,2,4,-4,0,3]]
  witness: {rows: [5,-6,2,-4,3,-1,7], columns: [-5,6,-2,4,-3,1,-7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
