format: 1
label: "7.36.5.288"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,0,1,1,2,5,-1], [-2,4,1,-1,2,-1,3], [-1,-2,4,3,-1,-1,2], [-1,2,-1,4,1,-2,-3], [-1,2,3,-2,-3,0,-3], [0,-2,2,-2,4,-2,-2]]
primitive: true
components: ["7.36.5.288"]
transpose: "7.36.5.288"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,-1,5,4,3,-7,2], columns: [-2,7,5,4,3,1,-6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-4,-2,-2,-1,-1,-1], [-4,1,2,3,-2,-1,1], [-2,2,2,-2,2,0,-4], [-2,3,-2,-3,0,1,3], [-1,-2,2,0,1,5,1], [-1,-1,0,1,5,-2,2], [-1,1,-4,3,1,2,-2]]
  witness: {rows: [-4,-5,7,6,1,-2,3], columns: [4,3,-2,7,-6,-1,-5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-4,-2,-2,-2,-2,0], [-4,2,-3,1,1,1,-2], [-2,-3,3,0,2,3,-1], [-2,1,0,-1,-1,2,5], [-2,1,2,-1,3,-4,1], [-2,1,3,2,-4,-1,-1], [0,-2,-1,5,1,-1,2]]
  witness: {rows: [-7,3,6,-1,-4,5,-2], columns: [-2,5,-7,-6,-4,3,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
