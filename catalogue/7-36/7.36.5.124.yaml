format: 1
label: "7.36.5.124"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,3,-1,2,-3,-3,0], [-2,4,1,-3,1,2,-1], [-1,0,1,4,0,3,-3], [-1,0,4,1,3,-3,0], [-1,1,0,2,1,2,5], [0,-1,4,-1,-4,1,1]]
primitive: true
components: ["7.36.5.124"]
transpose: "7.36.5.124"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,6,4,2,5,-1,-3], columns: [-6,4,-7,3,5,2,1], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-1,-1,-1,-1,0], [-4,3,0,0,1,3,-1], [-1,0,0,3,1,0,5], [-1,0,3,0,4,-3,-1], [-1,1,1,4,-3,-2,-2], [-1,3,0,-3,-2,-3,2], [0,-1,5,-1,-2,2,1]]
  witness: {rows: [-7,-5,1,-4,-3,2,6], columns: [3,-5,7,-2,-4,6,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
- representative: [[-3,-4,-3,-1,-1,0,0], [-4,4,-1,-1,0,-1,-1], [-3,-1,3,2,2,0,3], [-1,-1,2,3,-2,-1,-4], [-1,0,2,-2,-1,5,-1], [0,-1,0,-1,5,0,-3], [0,-1,3,-4,-1,-3,0]]
  witness: {rows: [-5,7,2,-3,-6,1,-4], columns: [5,3,-6,4,-1,-7,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "322560"
antisymmetric_subclasses: []
