format: 1
label: "7.36.5.344"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,1,1,-1,2,5,0], [-2,1,4,2,-1,-1,-3], [-1,-1,2,1,4,-2,3], [-1,2,-1,4,-2,1,3], [-1,5,-1,-2,1,-2,0], [0,0,-3,3,3,0,-3]]
primitive: true
components: ["7.36.5.344"]
transpose: "7.36.5.344"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [-2,6,4,-5,3,1,-7], columns: [6,-1,5,3,-4,2,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,-1,-1,0], [-2,1,1,-1,2,5,0], [-2,1,4,2,-1,-1,-3], [-1,-1,2,1,4,-2,3], [-1,2,-1,4,-2,1,3], [-1,5,-1,-2,1,-2,0], [0,0,-3,3,3,0,-3]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,3,0,3,-3,0,0], [-2,0,5,-1,1,-2,1], [-2,3,-1,-1,4,1,-2], [-1,-3,1,4,2,2,-1], [-1,0,-2,1,2,-1,5], [-1,0,1,-2,-1,5,2]]
  witness: {rows: [3,-7,-1,4,-5,2,-6], columns: [-3,7,1,-4,5,-2,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
