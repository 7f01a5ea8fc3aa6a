format: 1
label: "7.49.5.92"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1,0], [-3,1,1,3,-2,5,0], [-3,1,3,1,3,-2,-4], [-2,3,1,-3,3,1,4], [-1,-2,3,3,-1,-3,4], [-1,5,-2,1,-3,-3,0], [0,0,-4,4,4,0,1]]
primitive: true
components: ["7.49.5.92"]
transpose: "7.49.5.92"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [2,-6,-5,-3,4,-1,7], columns: [-6,1,-4,5,-3,-2,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,1,1,3,-2,5,0], [-3,1,3,1,3,-2,-4], [-2,3,1,-3,3,1,4], [-1,-2,3,3,-1,-3,4], [-1,5,-2,1,-3,-3,0], [0,0,-4,4,4,0,1]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-4,-3,-3,-2,-1,-1], [-4,-1,0,4,0,0,4], [-3,0,5,-1,1,-3,-2], [-3,4,-1,1,-3,2,-3], [-2,0,1,-3,3,5,1], [-1,0,-3,2,5,-1,-3], [-1,4,-2,-3,1,-3,3]]
  witness: {rows: [-3,7,1,-5,6,-2,-4], columns: [3,-7,-1,5,-6,2,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
