format: 1
label: "7.36.4.33"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,1,0,1,3,4,0], [-2,1,4,3,-2,-1,-1], [-2,3,1,-4,1,-2,-1], [-1,1,-1,2,2,-3,4], [-1,2,-4,2,-1,-1,-3], [-1,2,-1,-1,-4,2,3]]
primitive: true
components: ["7.36.4.33"]
transpose: "7.36.4.33"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,7,-2,-4,6,1,5], columns: [6,-3,1,-4,7,5,2], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,0,1,4,-1,0,3], [-2,1,-1,1,3,4,-2], [-2,4,1,-3,-2,1,1], [-1,-1,3,-2,4,-1,2], [-1,0,4,1,-1,-1,-4], [-1,3,-2,1,2,-4,-1]]
  witness: {rows: [7,-2,3,-5,-4,1,6], columns: [5,-7,-2,-6,4,3,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,1,1,2,-2,1,4], [-2,1,3,1,2,-4,-1], [-2,2,1,1,-1,3,-4], [-1,-2,2,-1,4,3,1], [-1,1,-4,3,3,0,0], [-1,4,-1,-4,1,0,1]]
  witness: {rows: [-4,3,5,6,-7,2,-1], columns: [-4,2,-6,-1,5,-7,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
