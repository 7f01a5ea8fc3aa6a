format: 1
label: "7.25.4.9"
order: 7
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0,0], [-2,1,3,0,-3,-1,-1], [-1,-1,3,0,3,-1,2], [-1,1,-1,4,1,-2,-1], [-1,1,0,2,-1,3,3], [-1,1,1,0,2,3,-3], [-1,4,-1,-2,1,-1,1]]
primitive: true
components: ["7.25.4.9"]
transpose: "7.25.4.9"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,-6,-7,-1,-3,5,2], columns: [-4,7,-5,1,6,-2,-3], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-1,-1,-1,-1,-1], [-2,1,0,0,0,2,4], [-1,0,-2,3,3,1,-1], [-1,0,3,-1,1,3,-2], [-1,0,3,1,2,-3,1], [-1,2,1,3,-3,0,-1], [-1,4,-1,-2,1,-1,-1]]
  witness: {rows: [-7,1,-6,-2,3,-5,-4], columns: [2,-4,5,-6,7,-3,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-2,-3,-3,-1,-1,-1,0], [-3,0,1,-1,1,3,-2], [-3,1,2,1,-1,-3,0], [-1,-1,1,1,-1,2,4], [-1,1,-1,-1,4,-1,2], [-1,3,-3,2,-1,1,0], [0,-2,0,4,2,0,-1]]
  witness: {rows: [3,5,-6,-4,7,-2,-1], columns: [-7,-3,-5,1,2,6,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
