format: 1
label: "7.49.6.15"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1,0], [-3,2,3,3,3,3,0], [-1,3,-4,-3,1,3,-2], [-1,3,-3,4,-3,-1,2], [-1,3,1,-3,2,-3,4], [-1,3,3,-1,-3,-2,-4], [0,0,-2,2,4,-4,-3]]
primitive: true
components: ["7.49.6.15"]
transpose: "7.49.6.15"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-1,-1,-1,-1,0], [-3,2,3,3,3,3,0], [-1,3,-4,-3,1,3,-2], [-1,3,-3,4,-3,-1,2], [-1,3,1,-3,2,-3,4], [-1,3,3,-1,-3,-2,-4], [0,0,-2,2,4,-4,-3]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-3,-3,-2,-1,-1], [-3,-2,-1,3,4,1,3], [-3,-1,4,3,-2,1,-3], [-3,3,3,-2,0,-3,3], [-2,4,-2,0,3,0,-4], [-1,1,1,-3,0,6,1], [-1,3,-3,3,-4,1,2]]
  witness: {rows: [4,-5,-3,2,7,-1,-6], columns: [-4,5,3,-2,-7,1,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
