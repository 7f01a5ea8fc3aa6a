format: 1
label: "7.36.5.345"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,1,1,-1,2,5,0], [-2,1,4,2,-1,-1,-3], [-1,1,3,-2,1,-2,4], [-1,2,-1,4,-2,1,3], [-1,3,-2,1,4,-2,-1], [0,-4,1,3,3,0,1]]
primitive: true
components: ["7.36.5.345"]
transpose: "7.36.5.345"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,-1,5,2,-4,3,-7], columns: [-2,4,6,-5,3,1,-7], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,-1,3,4,0,0,1], [-2,3,-1,-1,-2,1,4], [-2,4,-1,1,1,-2,-3], [-1,0,-2,1,2,5,-1], [-1,0,1,-2,5,-1,2], [-1,1,4,-3,-1,2,-2]]
  witness: {rows: [5,7,3,-4,-2,-1,6], columns: [-4,-7,5,-2,1,-6,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-5,-2,-1,-1,-1,0], [-5,1,1,-1,2,2,0], [-2,1,1,2,-4,-1,-3], [-1,-1,2,4,1,-2,3], [-1,2,-4,1,2,-3,-1], [-1,2,-1,-2,-3,-1,4], [0,0,-3,3,-1,4,1]]
  witness: {rows: [2,1,3,5,6,4,7], columns: [1,-6,-5,4,-3,-2,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
