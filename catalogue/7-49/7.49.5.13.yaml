format: 1
label: "7.49.5.13"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-2,0,0,0], [-4,4,0,2,-3,-2,0], [-2,0,3,2,4,0,-4], [-2,2,2,-1,2,4,4], [0,-3,4,2,-4,2,0], [0,-2,0,4,2,-3,4], [0,0,-4,4,0,4,-1]]
primitive: true
components: ["7.49.5.13"]
transpose: "7.49.5.13"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,0,0,0], [-4,4,0,2,-3,-2,0], [-2,0,3,2,4,0,-4], [-2,2,2,-1,2,4,4], [0,-3,4,2,-4,2,0], [0,-2,0,4,2,-3,4], [0,0,-4,4,0,4,-1]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-4,-3,-2,-2,0,0], [-4,5,0,-2,0,-2,0], [-3,0,4,2,-2,4,0], [-2,-2,2,1,4,-2,-4], [-2,0,-2,4,3,0,4], [0,-2,4,-2,0,-3,4], [0,0,0,-4,4,4,1]]
  witness: {rows: [2,-1,-5,4,-6,3,7], columns: [-2,1,5,-4,6,-3,-7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
