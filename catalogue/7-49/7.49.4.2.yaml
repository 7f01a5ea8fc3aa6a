format: 1
label: "7.49.4.2"
order: 7
weight: 49
max_entry: 4
representative: [[-4,-4,-4,-1,0,0,0], [-4,2,2,0,-4,-3,0], [-2,-2,4,0,0,4,-3], [-2,-1,2,4,4,-2,2], [-2,2,1,-4,2,2,4], [-2,4,-2,0,3,0,-4], [-1,2,-2,4,-2,4,2]]
primitive: true
components: ["7.49.4.2"]
transpose: "7.49.4.2"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [-1,3,-6,-7,4,2,5], columns: [-3,-1,-2,-4,-6,7,5]}]
transpose_witness: {rows: [4,5,7,-1,3,-6,-2], columns: [-4,-7,5,1,2,-6,3], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-3,-2,-2,0,0], [-4,2,2,-1,2,-4,-2], [-3,2,0,4,-2,0,4], [-2,-1,4,-2,2,4,2], [-2,2,-2,2,1,4,-4], [0,-4,0,4,4,-1,0], [0,-2,4,2,-4,0,-3]]
  witness: {rows: [2,-4,-6,7,-5,1,3], columns: [5,1,6,-2,-3,4,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-4,-4,-2,-2,-2,-1], [-4,1,0,0,0,4,-4], [-4,0,4,-3,0,-2,2], [-2,0,-3,0,4,2,4], [-2,0,0,4,3,-4,-2], [-2,4,-2,2,-4,-1,2], [-1,-4,2,4,-2,2,2]]
  witness: {rows: [4,1,2,6,3,5,7], columns: [1,-4,-5,6,-7,-3,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
