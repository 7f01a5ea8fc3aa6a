format: 1
label: "7.49.5.68"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,2,-1,0,1,3,5], [-3,4,1,-1,3,-3,-2], [-2,0,5,3,-3,-1,1], [-1,0,-1,5,2,3,-3], [-1,2,1,-3,-3,4,-3], [0,-3,4,-2,4,2,0]]
primitive: true
components: ["7.49.5.68"]
transpose: "7.49.5.68"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,4,-5,-1,7,-6,-2], columns: [-4,-7,1,2,-3,-6,5], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-3,-2,-1,-1], [-3,-3,1,2,4,1,3], [-3,1,0,5,-2,1,-3], [-3,2,5,-3,0,1,-1], [-2,4,-2,0,3,-4,0], [-1,1,1,1,-4,-2,5], [-1,3,-3,-1,0,5,2]]
  witness: {rows: [6,-3,2,5,7,-1,-4], columns: [-6,5,4,7,-2,-3,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-4,-4,-2,-2,0,0], [-4,2,1,-1,1,-5,-1], [-4,1,3,1,-3,3,2], [-2,-1,1,0,3,3,-5], [-2,1,-3,3,4,1,3], [0,-5,3,3,1,-2,1], [0,-1,2,-5,3,1,3]]
  witness: {rows: [-7,-1,3,2,6,-4,5], columns: [-2,3,5,-4,6,-1,-7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
