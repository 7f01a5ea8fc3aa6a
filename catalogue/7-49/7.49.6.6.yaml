format: 1
label: "7.49.6.6"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-2,0,0,0,0], [-3,6,0,-1,-1,-1,-1], [-1,0,3,-3,-1,2,5], [-1,0,3,-1,6,-1,-1], [-1,0,3,2,-1,5,-3], [-1,0,3,5,-1,-3,2], [0,-2,3,-3,-3,-3,-3]]
primitive: true
components: ["7.49.6.6"]
transpose: "7.49.6.6"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,5,4,6,3,7], columns: [1,2,3,7,5,4,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,-1,-4,-5,-6,-7,3], columns: [-2,1,7,-3,-4,-5,-6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-1,-1,-1,-1,0], [-3,3,0,3,3,3,-2], [-1,0,3,1,1,1,6], [-1,3,1,-5,-2,3,0], [-1,3,1,-2,3,-5,0], [-1,3,1,3,-5,-2,0], [0,-2,6,0,0,0,-3]]
  witness: {rows: [-4,7,2,3,6,5,1], columns: [5,3,-1,-7,-6,-4,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-6,-1,-1,-1,-1,0], [-6,3,0,0,0,0,-2], [-1,0,-3,-1,2,5,3], [-1,0,-1,6,-1,-1,3], [-1,0,2,-1,5,-3,3], [-1,0,5,-1,-3,2,3], [0,-2,3,3,3,3,-3]]
  witness: {rows: [2,1,3,4,5,6,-7], columns: [1,-2,4,5,6,7,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
