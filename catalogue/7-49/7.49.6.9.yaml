format: 1
label: "7.49.6.9"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-2,0,0,0,0], [-2,0,6,-2,-2,-1,0], [-2,4,0,0,2,0,-5], [-2,4,0,3,0,-2,4], [-1,2,0,-2,0,6,2], [0,-2,3,4,4,2,0], [0,0,0,-4,5,-2,2]]
primitive: true
components: ["7.49.6.9"]
transpose: "7.49.6.9"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-1,-5,-4,-6,-2,7], columns: [-2,-6,1,-4,-3,-5,7], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0,0], [-2,-3,4,4,2,0,0], [-2,4,2,0,0,-5,0], [-2,4,0,2,0,4,-3], [-1,2,0,0,2,2,6], [0,0,-5,4,2,-2,0], [0,0,0,-3,6,0,-2]]
  witness: {rows: [5,-4,-7,6,-2,-3,-1], columns: [-6,4,-7,-2,1,5,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-6,-2,-2,-1,0,0], [-6,2,0,0,0,-3,0], [-2,0,2,0,0,4,-5], [-2,0,0,3,-2,4,4], [-1,0,0,-2,6,2,2], [0,-3,4,4,2,-2,0], [0,0,-5,4,2,0,-2]]
  witness: {rows: [2,1,3,4,5,6,-7], columns: [1,-3,5,4,6,2,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
