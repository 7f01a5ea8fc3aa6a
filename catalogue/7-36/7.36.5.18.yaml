format: 1
label: "7.36.5.18"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-3,4,1,2,-2,-1,-1], [-1,1,0,2,5,-1,2], [-1,2,2,-3,1,4,1], [0,-2,5,1,-1,-1,2], [0,-1,-1,4,-1,4,1], [0,-1,2,1,2,1,-5]]
primitive: true
components: ["7.36.5.18"]
transpose: "7.36.5.18"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-1,-1,0,0,0], [-3,4,1,2,-2,-1,-1], [-1,1,0,2,5,-1,2], [-1,2,2,-3,1,4,1], [0,-2,5,1,-1,-1,2], [0,-1,-1,4,-1,4,1], [0,-1,2,1,2,1,-5]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-4,-1,-1,-1,-1,0], [-4,3,-1,1,2,2,-1], [-1,-1,5,2,-1,2,0], [-1,1,2,1,2,-5,0], [-1,2,-1,2,-4,-1,3], [-1,2,2,-5,-1,0,1], [0,-1,0,0,3,1,5]]
  witness: {rows: [6,4,7,-5,-2,-3,-1], columns: [-6,-4,-7,5,2,3,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
