format: 1
label: "7.49.7.29"
order: 7
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0,0,0], [0,-5,-3,-3,-2,-1,-1], [0,-3,1,2,-1,3,5], [0,-3,1,5,1,-3,-2], [0,-2,3,-3,5,-1,1], [0,-1,-2,1,3,5,-3], [0,-1,5,-1,-3,2,-3]]
primitive: false
components: ["1.49.7.1", "6.49.5.8"]
transpose: "7.49.7.28"
cardinality: "17340825600"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,3,-7,-6,-4,5,-2], columns: [1,-7,2,-6,-4,5,-3]}, {rows: [1,4,-5,-2,3,-7,6], columns: [1,-4,6,2,7,-3,-5]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
