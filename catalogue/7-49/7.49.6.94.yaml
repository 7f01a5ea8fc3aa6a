format: 1
label: "7.49.6.94"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-2,-2,2,4,4,-2,-1], [-2,2,1,4,-2,4,2], [-2,5,2,-2,2,-2,2], [-1,2,2,0,-2,0,-6], [0,-2,4,-3,2,4,0], [0,-2,4,0,-4,-3,2]]
primitive: true
components: ["7.49.6.94"]
transpose: "7.49.6.94"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,5,-3,-2,1,-6,-4], columns: [5,-4,-3,-7,2,-6,1], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-2,-2,-2,-2], [-2,-4,0,0,2,3,4], [-2,0,-1,6,2,0,-2], [-2,0,6,0,-1,2,-2], [-2,2,2,-1,4,-4,2], [-2,3,0,2,-4,0,4], [-2,4,-2,-2,2,4,-1]]
  witness: {rows: [4,-6,5,-1,-2,-7,3], columns: [-2,6,1,-7,-5,4,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-4,-2,-2,-2,-2,-1], [-4,0,0,2,3,4,-2], [-2,0,1,-2,0,2,6], [-2,2,-2,5,-2,-2,2], [-2,3,0,-2,4,-4,0], [-2,4,2,-2,-4,1,-2], [-1,-2,6,2,0,-2,0]]
  witness: {rows: [2,-7,-5,4,6,-3,-1], columns: [-5,-4,1,2,6,-3,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
