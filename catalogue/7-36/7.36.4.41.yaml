format: 1
label: "7.36.4.41"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,1,1,1,2,4,-2], [-2,1,1,4,1,-2,3], [-2,3,0,-3,2,-3,-1], [-1,1,4,-2,-3,1,2], [-1,2,-4,-1,-1,2,3], [-1,2,-1,2,-4,-1,-3]]
primitive: true
components: ["7.36.4.41"]
transpose: "7.36.4.41"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-5,-4,7,-1,2,6], columns: [-5,6,1,-3,-2,7,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,-1,2,3,0,2,3], [-2,2,1,-1,4,-3,1], [-2,3,-1,-1,1,4,-2], [-1,0,4,1,-1,-1,-4], [-1,2,-3,4,-1,-2,-1], [-1,3,1,-2,-4,-1,2]]
  witness: {rows: [-3,4,5,-7,1,-2,6], columns: [4,7,-1,-6,3,5,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-4,-3,-2,-1,-1,-1], [-4,1,0,-1,1,1,4], [-3,0,1,3,-3,2,-2], [-2,-1,3,1,2,-4,-1], [-1,1,-3,2,4,1,-2], [-1,1,2,-4,1,2,-3], [-1,4,-2,-1,-2,-3,-1]]
  witness: {rows: [6,-1,4,7,3,2,5], columns: [-2,3,-7,-6,4,5,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
