format: 1
label: "7.49.7.17"
order: 7
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0,0,0], [0,-6,-3,-1,-1,-1,-1], [0,-3,5,-1,-1,2,3], [0,-1,-2,3,3,5,1], [0,-1,1,-1,6,-3,1], [0,-1,1,6,-1,-3,1], [0,-1,3,1,1,1,-6]]
primitive: false
components: ["1.49.7.1", "6.49.6.6"]
transpose: "7.49.7.16"
cardinality: "13005619200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,-6,-4,3,-7,2,5], columns: [1,4,-6,-2,7,3,-5]}, {rows: [1,-7,3,4,5,6,-2], columns: [1,-7,3,4,5,6,-2]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
