format: 1
label: "7.49.6.103"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-2,0,1,2,6,-2,0], [-2,3,0,4,-2,0,-4], [-2,4,2,0,0,3,4], [-1,-2,6,0,-2,-2,0], [0,-4,0,4,0,4,1], [0,0,-2,3,-2,-4,4]]
primitive: true
components: ["7.49.6.103"]
transpose: "7.49.6.103"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [5,-1,4,-7,2,-6,3], columns: [-3,6,5,2,1,-4,-7]}]
transpose_witness: {rows: [1,3,2,4,5,7,6], columns: [1,3,2,4,5,7,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0,0], [-2,0,2,4,0,-4,-3], [-2,2,1,0,6,0,2], [-2,4,0,3,-2,4,0], [-1,0,6,-2,-2,0,2], [0,-4,0,4,0,1,4], [0,-3,2,0,2,4,-4]]
  witness: {rows: [-2,3,5,7,1,6,4], columns: [5,-6,-1,4,3,7,-2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-4,-4,-2,-2,0,0], [-4,-1,4,0,0,-4,0], [-4,4,0,-2,0,3,-2], [-2,0,-2,6,1,0,-2], [-2,0,0,1,2,2,6], [0,-4,3,0,2,4,-2], [0,0,-2,-2,6,-2,-1]]
  witness: {rows: [3,-6,4,-1,-5,-7,2], columns: [-2,7,-4,1,5,6,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
