format: 1
label: "7.36.4.102"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,2,2,-1,1,-4,-1], [-2,0,3,-2,1,3,3], [-2,3,0,1,-2,3,-3], [-1,-2,1,3,4,1,-2], [-1,-1,2,4,-3,-1,2], [-1,3,-3,2,2,0,3]]
primitive: true
components: ["7.36.4.102"]
transpose: "7.36.4.102"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,1,-3,-2,-5,4,7], columns: [2,-4,-3,6,-5,1,7], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,4,-2,1,-1,1,2], [-2,-2,3,3,0,-1,3], [-2,1,3,-3,3,2,0], [-1,-1,0,3,0,4,-3], [-1,1,-1,2,4,-3,-2], [-1,2,3,0,-3,-2,-3]]
  witness: {rows: [5,-6,7,-4,-1,2,3], columns: [-5,-4,7,2,-6,1,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-4,-3,-2,-2,-1,-1,-1], [-3,4,-1,2,-2,-1,1], [-2,-1,3,3,0,2,-3], [-2,2,3,-3,3,-1,0], [-1,-2,0,3,3,-2,3], [-1,-1,2,-1,-2,3,4], [-1,1,-3,0,3,4,0]]
  witness: {rows: [-6,-5,3,-7,-4,2,1], columns: [4,-5,3,7,-2,-1,-6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
