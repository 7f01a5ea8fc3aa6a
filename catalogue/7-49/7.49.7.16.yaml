format: 1
label: "7.49.7.16"
order: 7
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0,0,0], [0,-6,-3,-1,-1,-1,-1], [0,-3,5,-2,1,1,3], [0,-1,-1,3,-1,6,1], [0,-1,-1,3,6,-1,1], [0,-1,2,5,-3,-3,1], [0,-1,3,1,1,1,-6]]
primitive: false
components: ["1.49.7.1", "6.49.6.5"]
transpose: "7.49.7.17"
cardinality: "13005619200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,-5,6,-7,2,-3,4], columns: [1,5,4,-3,-2,7,-6]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,6,5,7]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
