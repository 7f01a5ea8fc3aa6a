format: 1
label: "7.49.5.40"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-4,3,2,-1,-1,3,3], [-2,2,-1,2,4,-4,2], [-1,-1,2,0,5,3,-3], [-1,-1,4,5,-2,-1,-1], [-1,3,-4,3,-1,2,-3], [-1,3,2,-3,-1,-3,-4]]
primitive: true
components: ["7.49.5.40"]
transpose: "7.49.5.40"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-1,-1,-1,-1], [-4,3,2,-1,-1,3,3], [-2,2,-1,2,4,-4,2], [-1,-1,2,0,5,3,-3], [-1,-1,4,5,-2,-1,-1], [-1,3,-4,3,-1,2,-3], [-1,3,2,-3,-1,-3,-4]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-4,-3,-3,-2,-1,-1], [-4,5,-1,-1,-2,1,1], [-3,-1,-2,3,4,-1,3], [-3,-1,3,4,-2,-1,-3], [-2,-2,4,-2,1,4,2], [-1,1,-1,-1,4,2,-5], [-1,1,3,-3,2,-5,0]]
  witness: {rows: [2,-1,6,7,3,-5,-4], columns: [-2,1,-6,-7,-3,5,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
