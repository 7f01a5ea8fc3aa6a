format: 1
label: "7.49.6.14"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-3,2,3,3,3,3,0], [-1,3,-5,-1,0,3,-2], [-1,3,-1,0,-1,-1,6], [-1,3,0,-1,3,-5,-2], [-1,3,3,-1,-5,0,-2], [0,0,-2,6,-2,-2,-1]]
primitive: true
components: ["7.49.6.14"]
transpose: "7.49.6.14"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,5,4,6,3,7], columns: [1,2,6,4,3,5,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-1,-1,-1,-1,0], [-3,2,3,3,3,3,0], [-1,3,-5,-1,0,3,-2], [-1,3,-1,0,-1,-1,6], [-1,3,0,-1,3,-5,-2], [-1,3,3,-1,-5,0,-2], [0,0,-2,6,-2,-2,-1]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-5,-3,-2,-1,-1,0], [-5,0,3,2,1,1,-3], [-3,3,-2,0,-3,3,3], [-2,2,0,1,0,-6,2], [-1,1,-3,0,6,1,1], [-1,1,3,-6,1,0,1], [0,-3,3,2,1,1,5]]
  witness: {rows: [3,-5,2,-7,-1,-4,-6], columns: [-6,3,-2,7,1,4,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
