format: 1
label: "7.49.5.100"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-2,-2,-2,-2,-2,-2], [-2,-4,0,0,2,3,4], [-2,0,0,4,3,2,-4], [-2,0,4,3,0,-4,2], [-2,2,3,0,-4,4,0], [-2,3,2,-4,4,0,0], [-2,4,-4,2,0,0,3]]
primitive: true
components: ["7.49.5.100"]
transpose: "7.49.5.100"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,6,5,2,7,4,3], columns: [1,4,7,6,3,2,5]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-2,-2,-2,-2], [-2,-4,0,0,2,3,4], [-2,0,0,4,3,2,-4], [-2,0,4,3,0,-4,2], [-2,2,3,0,-4,4,0], [-2,3,2,-4,4,0,0], [-2,4,-4,2,0,0,3]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-4,-4,-2,-2,0,0], [-4,0,0,2,4,-3,-2], [-4,0,4,-2,0,2,3], [-2,2,-2,5,-2,2,2], [-2,4,0,-2,-3,0,-4], [0,-3,2,2,0,4,-4], [0,-2,3,2,-4,-4,0]]
  witness: {rows: [-5,7,-4,1,-6,3,2], columns: [3,-5,6,-1,2,-7,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
