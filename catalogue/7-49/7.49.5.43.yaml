format: 1
label: "7.49.5.43"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-4,5,-2,1,1,1,1], [-2,2,5,-2,-2,-2,-2], [-1,-1,2,-4,3,3,3], [-1,-1,2,3,-3,0,5], [-1,-1,2,3,0,5,-3], [-1,-1,2,3,5,-3,0]]
primitive: true
components: ["7.49.5.43"]
transpose: "7.49.5.43"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,3,4,6,7,5], columns: [1,2,3,4,7,5,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,-1,-3,4,5,6,7], columns: [-2,1,-3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1,0], [-3,0,3,2,1,1,-5], [-3,3,4,-2,-1,-1,3], [-2,2,-2,5,-2,2,2], [-1,1,-1,-2,4,5,1], [-1,1,-1,2,5,-4,1], [0,-5,3,2,1,1,3]]
  witness: {rows: [5,-6,4,-3,-1,2,-7], columns: [-7,5,-4,-3,2,1,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-5,-2,-2,-2,-2,-2,-2], [-2,-4,-1,1,3,3,3], [-2,-1,4,5,-1,-1,-1], [-2,1,5,-4,1,1,1], [-2,3,-1,1,-3,0,5], [-2,3,-1,1,0,5,-3], [-2,3,-1,1,5,-3,0]]
  witness: {rows: [3,4,-2,-1,5,6,7], columns: [-3,4,1,-2,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
