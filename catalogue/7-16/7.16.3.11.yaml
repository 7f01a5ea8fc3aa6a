format: 1
label: "7.16.3.11"
order: 7
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0], [-2,2,-1,1,2,-1,-1], [-1,-1,2,1,2,1,2], [-1,1,1,2,-2,2,-1], [-1,2,2,-2,-1,-1,1], [0,-1,1,2,-1,-3,0], [0,-1,2,-1,1,0,-3]]
primitive: true
components: ["7.16.3.11"]
transpose: "7.16.3.11"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [-7,3,-4,-2,5,1,-6], columns: [-7,3,-4,-2,5,1,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0,0], [-2,2,-1,1,2,-1,-1], [-1,-1,2,1,2,1,2], [-1,1,1,2,-2,2,-1], [-1,2,2,-2,-1,-1,1], [0,-1,1,2,-1,-3,0], [0,-1,2,-1,1,0,-3]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "6"
  saut_generators: [[-7,3,-4,-2,5,1,-6], [-1,-2,-3,-4,-5,-6,-7]]
  cardinality: "107520"
- representative: [[-2,-2,-2,-1,-1,-1,-1], [-2,1,-1,-1,1,2,2], [-2,-1,3,0,0,-1,1], [-1,-1,0,3,0,2,-1], [-1,1,0,0,3,-1,-2], [-1,2,-1,2,-1,-2,1], [-1,2,1,-1,-2,1,-2]]
  witness: {rows: [2,5,-1,-6,-7,4,-3], columns: [-2,-5,1,6,7,-4,3]}
  saut_order: "6"
  saut_generators: [[6,-2,-4,5,3,-7,1]]
  cardinality: "107520"
antisymmetric_subclasses: []
