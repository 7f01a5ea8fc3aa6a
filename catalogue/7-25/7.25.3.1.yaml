format: 1
label: "7.25.3.1"
order: 7
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0], [-3,0,2,1,1,3,-1], [-2,2,-1,2,2,-2,2], [-1,1,2,-3,-1,0,3], [-1,1,2,-1,0,-3,-3], [-1,3,-2,0,-3,1,-1], [0,-1,2,3,-3,-1,1]]
primitive: true
components: ["7.25.3.1"]
transpose: "7.25.3.1"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [5,-4,-3,6,-7,2,1], columns: [7,6,-3,-2,1,4,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-2,-1,-1,-1,0], [-3,0,2,1,1,3,-1], [-2,2,-1,2,2,-2,2], [-1,1,2,-3,-1,0,3], [-1,1,2,-1,0,-3,-3], [-1,3,-2,0,-3,1,-1], [0,-1,2,3,-3,-1,1]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-1,-3,-3,-2,-1,-1,0], [-3,0,-1,2,-1,3,-1], [-3,-1,3,-2,1,0,1], [-2,2,-2,1,2,-2,2], [-1,-1,1,2,0,-3,-3], [-1,3,0,-2,-3,-1,-1], [0,-1,1,2,-3,-1,3]]
  witness: {rows: [5,1,2,3,6,4,-7], columns: [1,7,6,-3,4,-2,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
