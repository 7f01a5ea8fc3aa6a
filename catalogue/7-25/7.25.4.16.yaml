format: 1
label: "7.25.4.16"
order: 7
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1], [-2,3,-2,0,0,2,2], [-1,-2,1,1,3,0,3], [-1,0,1,1,2,3,-3], [-1,0,3,2,-3,1,1], [-1,2,0,3,1,-3,-1], [-1,2,3,-3,1,-1,0]]
primitive: true
components: ["7.25.4.16"]
transpose: "7.25.4.16"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-1,-1,-1,-1,-1], [-2,3,-2,0,0,2,2], [-1,-2,1,1,3,0,3], [-1,0,1,1,2,3,-3], [-1,0,3,2,-3,1,1], [-1,2,0,3,1,-3,-1], [-1,2,3,-3,1,-1,0]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-2,-2,-2,-2,0,0], [-2,-1,0,1,3,-3,-1], [-2,0,3,-1,1,1,3], [-2,1,-1,4,-1,1,1], [-2,3,1,-1,0,1,-3], [0,-3,1,1,1,3,-2], [0,-1,3,1,-3,-2,-1]]
  witness: {rows: [-2,3,-6,1,-7,5,4], columns: [2,-3,6,-1,7,-5,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
