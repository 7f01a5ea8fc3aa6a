format: 1
label: "7.25.5.21"
order: 7
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1], [0,-3,1,3,-1,-1,2], [0,-2,3,-3,1,1,1], [0,-1,-2,1,3,3,1], [0,-1,1,1,-2,3,-3], [0,-1,1,1,3,-2,-3]]
primitive: false
components: ["1.25.5.1", "6.25.3.5"]
transpose: "7.25.5.20"
cardinality: "13005619200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,6,5,-7,-3,-2,4], columns: [1,-6,7,5,-4,2,-3]}, {rows: [1,-4,3,-2,5,6,7], columns: [1,-4,3,-2,5,6,7]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
