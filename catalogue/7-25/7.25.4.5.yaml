format: 1
label: "7.25.4.5"
order: 7
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0], [-2,1,2,2,-2,-2,-2], [-2,2,2,0,0,2,3], [-1,2,0,0,4,0,-2], [0,-2,0,4,1,2,0], [0,-2,2,0,2,-3,2], [0,-2,3,-2,0,2,-2]]
primitive: true
components: ["7.25.4.5"]
transpose: "7.25.4.5"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [4,-2,6,5,-1,-7,3], columns: [-5,-2,7,1,4,3,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,0,0,0], [-2,1,2,2,-2,-2,-2], [-2,2,2,0,0,2,3], [-1,2,0,0,4,0,-2], [0,-2,0,4,1,2,0], [0,-2,2,0,2,-3,2], [0,-2,3,-2,0,2,-2]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-3,-2,-2,-2,0,0], [-3,2,-2,0,2,-2,0], [-2,-2,3,0,2,0,-2], [-2,0,0,4,-2,1,0], [-2,2,2,-2,-1,2,2], [0,-2,0,1,2,0,4], [0,0,-2,0,2,4,-1]]
  witness: {rows: [-3,-7,-6,1,-2,4,-5], columns: [3,7,6,-1,2,-4,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
