format: 1
label: "7.36.5.364"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,1,3,-1,1,2,-4], [-2,4,1,-1,2,-1,3], [-1,-1,-1,4,4,1,0], [-1,-1,2,1,-2,4,3], [-1,2,1,4,-3,-2,-1], [0,-3,4,0,1,-3,1]]
primitive: true
components: ["7.36.5.364"]
transpose: "7.36.5.364"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,3,2,4,6,5,-7], columns: [1,3,2,4,6,5,-7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1,0], [-2,3,1,-1,1,2,-4], [-2,1,4,-1,2,-1,3], [-1,-1,-1,4,4,1,0], [-1,1,2,4,-3,-2,-1], [-1,2,-1,1,-2,4,3], [0,-4,3,0,-1,3,-1]]
  witness: {rows: [1,2,3,4,6,5,-7], columns: [1,3,2,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-4,-1,-1,-1,-1,0], [-4,3,-1,1,2,2,-1], [-1,-1,5,2,-1,2,0], [-1,1,2,-3,2,-1,4], [-1,2,-1,2,-4,-1,3], [-1,2,2,-1,-1,-4,-3], [0,-1,0,4,3,-3,1]]
  witness: {rows: [4,6,-1,-2,5,-3,7], columns: [-4,-5,1,3,-6,2,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
