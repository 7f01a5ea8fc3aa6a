format: 1
label: "7.36.4.31"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-4,3,-1,1,2,2,-1], [-1,-1,4,3,-1,2,2], [-1,1,3,-4,2,-1,2], [-1,2,-1,2,-1,-4,3], [-1,2,2,-1,-4,-1,-3], [0,-1,2,2,3,-3,-3]]
primitive: true
components: ["7.36.4.31"]
transpose: "7.36.4.31"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-1,-1,-1,-1,0], [-4,3,-1,1,2,2,-1], [-1,-1,4,3,-1,2,2], [-1,1,3,-4,2,-1,2], [-1,2,-1,2,-1,-4,3], [-1,2,2,-1,-4,-1,-3], [0,-1,2,2,3,-3,-3]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,4,-2,1,-1,1,2], [-2,-2,3,3,0,-1,3], [-2,1,3,1,-1,2,-4], [-1,-1,0,-1,4,4,1], [-1,1,-1,2,4,-3,-2], [-1,2,3,-4,1,-2,1]]
  witness: {rows: [3,4,7,6,-1,-2,-5], columns: [-3,-4,-7,-6,1,2,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
