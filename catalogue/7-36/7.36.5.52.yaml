format: 1
label: "7.36.5.52"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,2,-1,5,-1,-1,0], [-2,3,2,-1,0,3,-3], [-1,0,5,0,0,-3,1], [-1,2,0,-1,-1,2,5], [-1,3,-2,-2,3,-3,0], [0,-1,1,2,5,2,1]]
primitive: true
components: ["7.36.5.52"]
transpose: "7.36.5.52"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,4,6,7,3,-2,-1], columns: [-7,-6,5,2,1,3,4], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1,0], [-2,0,1,1,2,5,-1], [-2,1,3,2,3,-3,0], [-1,1,2,0,-2,1,5], [-1,2,3,-2,-3,0,-3], [-1,5,-3,1,0,0,0], [0,-1,0,5,-3,0,-1]]
  witness: {rows: [-2,-7,6,5,3,1,-4], columns: [4,-1,2,-3,-6,-5,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-3,-3,-2,-2,-1,0], [-3,0,0,1,1,5,0], [-3,0,3,-1,2,-2,-3], [-2,1,-1,5,-1,-2,0], [-2,1,2,-1,0,-1,5], [-1,5,-2,-2,-1,0,-1], [0,0,-3,0,5,-1,1]]
  witness: {rows: [6,-1,3,2,5,-7,4], columns: [-2,-5,6,4,3,1,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
