format: 1
label: "7.49.6.102"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-2,0,0,4,4,-3,-2], [-2,1,2,2,2,4,4], [-2,6,1,0,-2,0,-2], [-1,-2,6,0,-2,-2,0], [0,-2,0,3,-2,4,-4], [0,0,-2,4,-4,-2,3]]
primitive: true
components: ["7.49.6.102"]
transpose: "7.49.6.102"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,-7,-5,-1,3,4,6], columns: [-4,1,5,6,-3,7,-2], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0,0], [-2,2,0,1,6,-2,0], [-2,0,2,4,0,4,-3], [-2,1,4,2,-2,-2,4], [-1,6,0,-2,-2,0,-2], [0,-2,4,-2,0,-3,-4], [0,0,-3,4,-2,-4,-2]]
  witness: {rows: [5,-1,-7,3,4,6,2], columns: [-3,2,6,5,1,-4,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-6,-2,-2,-1,0,0], [-6,2,-1,0,2,-2,0], [-2,-1,6,0,-2,0,-2], [-2,0,0,3,-2,4,4], [-1,2,-2,-2,-2,4,-4], [0,-2,0,4,4,2,-3], [0,0,-2,4,-4,-3,-2]]
  witness: {rows: [-1,4,-5,-6,3,-2,-7], columns: [-2,-1,-3,-4,-5,7,-6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
