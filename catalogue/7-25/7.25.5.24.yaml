format: 1
label: "7.25.5.24"
order: 7
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1], [0,-3,3,-1,-1,1,2], [0,-2,1,1,3,1,-3], [0,-1,-2,3,-1,3,1], [0,-1,-1,1,3,-2,3], [0,-1,1,3,-2,-3,-1]]
primitive: false
components: ["1.25.5.1", "6.25.3.8"]
transpose: "7.25.5.25"
cardinality: "17340825600"
automorphism_group:
  order: "24"
  id: "24.7"
  structure: "C2 x (C3 : C4)"
  generators: [{rows: [1,-3,2,5,-4,-7,6], columns: [1,3,-2,7,6,-5,-4]}, {rows: [1,4,6,-7,-3,-5,-2], columns: [1,-5,7,2,-4,-3,-6]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,-3,-7,4,5,-6], columns: [1,3,2,4,7,6,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
