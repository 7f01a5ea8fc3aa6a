format: 1
label: "7.49.6.96"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0,0], [-2,-2,2,4,4,-2,-1], [-2,2,4,2,-4,1,-2], [-2,5,-2,2,2,2,2], [-1,2,4,-4,2,-2,2], [0,-2,1,2,-2,0,6], [0,-2,2,-1,2,6,0]]
primitive: true
components: ["7.49.6.96"]
transpose: "7.49.6.96"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [6,-3,5,4,-2,7,1], columns: [-7,2,-4,5,-3,-1,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,3,4,2,5,-7,-6], columns: [1,4,2,3,5,-7,-6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0,0], [-2,2,-2,4,4,-2,-1], [-2,-2,5,2,2,2,2], [-2,4,2,2,-4,1,-2], [-1,4,2,-4,2,-2,2], [0,-2,2,1,-2,-6,0], [0,-1,2,-2,2,0,-6]]
  witness: {rows: [1,2,4,3,5,-7,-6], columns: [1,3,2,4,5,6,7]}
  saut_order: "6"
  saut_generators: [[6,5,-3,2,-4,-7,1]]
  cardinality: "107520"
- representative: [[-5,-2,-2,-2,-2,-2,-2], [-2,-2,-2,-1,2,4,4], [-2,-2,6,0,0,-1,2], [-2,-1,0,6,0,2,-2], [-2,2,0,0,6,-2,-1], [-2,4,-1,2,-2,-2,4], [-2,4,2,-2,-1,4,-2]]
  witness: {rows: [-4,-3,1,7,6,-5,2], columns: [2,4,-1,6,7,5,-3]}
  saut_order: "6"
  saut_generators: [[1,7,4,5,3,2,6], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "107520"
antisymmetric_subclasses: []
