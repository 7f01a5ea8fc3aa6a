format: 1
label: "7.49.6.91"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-2,-3,4,4,2,0,0], [-2,4,0,0,4,-3,-2], [-2,4,0,3,-2,4,0], [-1,2,4,-2,-2,-2,4], [0,0,-3,4,-2,-4,2], [0,0,-2,0,4,2,5]]
primitive: true
components: ["7.49.6.91"]
transpose: "7.49.6.91"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0,0], [-2,-3,4,4,2,0,0], [-2,4,0,0,4,-3,-2], [-2,4,0,3,-2,4,0], [-1,2,4,-2,-2,-2,4], [0,0,-3,4,-2,-4,2], [0,0,-2,0,4,2,5]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-5,-4,-2,-2,0,0,0], [-4,2,2,4,-2,-2,-1], [-2,2,4,-3,0,4,0], [-2,4,-3,0,4,0,2], [0,-2,0,4,3,4,-2], [0,-2,4,0,4,-3,2], [0,-1,0,2,-2,2,6]]
  witness: {rows: [7,5,6,-3,2,-4,-1], columns: [-7,-5,-6,3,-2,4,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
