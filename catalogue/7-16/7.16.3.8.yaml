format: 1
label: "7.16.3.8"
order: 7
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0], [-2,1,0,1,3,-1,0], [-1,1,1,2,-2,-1,-2], [-1,1,3,-2,0,1,0], [-1,2,-1,1,-1,2,2], [0,-2,2,2,0,0,2], [0,-1,0,1,1,3,-2]]
primitive: true
components: ["7.16.3.8"]
transpose: "7.16.3.8"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-1,2,-6,4,7,-3], columns: [-2,3,-7,5,1,-4,6], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-1,-1,-1,0,0], [-3,1,0,1,2,-1,0], [-1,0,1,2,-1,3,0], [-1,1,2,-1,-2,-1,-2], [-1,2,-1,-2,-1,1,2], [0,-1,3,-1,1,0,2], [0,0,0,-2,2,2,-2]]
  witness: {rows: [2,1,4,5,3,7,6], columns: [1,-5,6,-4,-2,3,-7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-1,-3,-2,-1,-1,0,0], [-3,0,1,0,1,-2,-1], [-2,1,1,-1,-2,2,1], [-1,0,-1,2,1,0,3], [-1,1,-2,1,1,2,-2], [0,-2,2,0,2,2,0], [0,-1,1,3,-2,0,-1]]
  witness: {rows: [-4,-7,-5,2,3,-6,1], columns: [6,3,-4,-1,2,-7,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
