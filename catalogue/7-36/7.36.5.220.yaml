format: 1
label: "7.36.5.220"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-2,-2,-1,-1,-1,0], [-2,-1,2,1,3,4,-1], [-2,3,2,3,-3,0,-1], [-1,1,0,2,2,-1,5], [-1,1,4,-4,0,-1,1], [-1,4,-2,-1,3,-1,-2], [0,-2,2,2,2,-4,-2]]
primitive: true
components: ["7.36.5.220"]
transpose: "7.36.5.220"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,4,5,-1,-6,2,3], columns: [-4,6,7,2,3,-5,1], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,3,-1,2,-2,0,3], [-2,-1,0,2,5,1,1], [-2,2,2,-2,0,4,-2], [-1,-2,5,0,-1,-1,2], [-1,0,1,4,-1,-1,-4], [-1,3,1,-2,2,-4,-1]]
  witness: {rows: [6,3,-1,-7,4,5,-2], columns: [-2,-5,7,3,1,6,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-3,-3,-2,-2,-1,0], [-3,1,-1,2,2,1,-4], [-3,-1,4,-2,1,2,1], [-2,2,-2,2,0,2,4], [-2,2,1,0,1,-5,1], [-1,1,2,2,-5,0,-1], [0,-4,1,4,1,-1,1]]
  witness: {rows: [3,-2,-6,-7,-4,1,-5], columns: [5,-4,-2,-3,1,7,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
