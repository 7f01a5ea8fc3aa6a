format: 1
label: "7.16.3.5"
order: 7
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0], [-2,1,0,1,3,-1,0], [-1,0,3,1,-1,0,-2], [-1,1,1,0,0,3,2], [-1,3,-1,0,-2,-1,0], [0,-1,0,3,-1,-1,2], [0,0,-2,2,0,2,-2]]
primitive: true
components: ["7.16.3.5"]
transpose: "7.16.3.5"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [5,-1,4,-6,2,3,-7], columns: [-2,5,6,3,1,-4,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0,0], [-2,1,0,1,3,-1,0], [-1,0,3,1,-1,0,-2], [-1,1,1,0,0,3,2], [-1,3,-1,0,-2,-1,0], [0,-1,0,3,-1,-1,2], [0,0,-2,2,0,2,-2]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-2,-1,-1,-1,0,0], [-2,2,0,0,2,-2,0], [-1,0,2,1,0,1,-3], [-1,0,1,3,-1,0,2], [-1,2,0,-1,0,3,1], [0,-2,1,0,3,1,1], [0,0,-3,2,1,1,-1]]
  witness: {rows: [3,-7,-5,-1,4,-6,-2], columns: [-3,7,5,1,-4,6,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
