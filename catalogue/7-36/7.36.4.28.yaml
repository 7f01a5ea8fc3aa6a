format: 1
label: "7.36.4.28"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-4,2,2,2,2,2,0], [-1,2,-4,-3,1,2,-1], [-1,2,-2,1,1,-4,3], [-1,2,-1,2,-4,-1,-3], [-1,2,3,-4,-2,-1,1], [0,0,-1,1,-3,3,4]]
primitive: true
components: ["7.36.4.28"]
transpose: "7.36.4.28"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,4,5,6,3,-7], columns: [1,2,6,3,4,5,-7], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-1,-1,-1,-1,0], [-4,2,2,2,2,2,0], [-1,2,-3,-4,1,2,-1], [-1,2,-4,3,-2,-1,1], [-1,2,1,-2,1,-4,3], [-1,2,2,-1,-4,-1,-3], [0,0,-1,1,3,-3,-4]]
  witness: {rows: [1,2,3,6,4,5,-7], columns: [1,2,4,3,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-4,-2,-2,-1,-1,-1], [-4,3,-1,2,-2,-1,1], [-2,-1,-1,2,4,3,1], [-2,2,2,-2,2,0,-4], [-1,-2,4,2,1,-3,1], [-1,-1,3,0,-3,4,0], [-1,1,1,-4,1,0,4]]
  witness: {rows: [6,-3,-4,2,-5,-7,-1], columns: [-3,4,5,-2,6,-7,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
