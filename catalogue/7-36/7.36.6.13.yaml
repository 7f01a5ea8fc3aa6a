format: 1
label: "7.36.6.13"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-5,-3,-1,-1,0,0], [0,-3,5,0,0,-1,-1], [0,-1,-1,4,4,-1,-1], [0,-1,1,1,1,4,4], [0,0,0,-3,3,-3,3], [0,0,0,-3,3,3,-3]]
primitive: false
components: ["1.36.6.1", "6.36.5.5"]
transpose: "7.36.6.12"
cardinality: "13005619200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,-3,2,-5,4,6,-7], columns: [1,3,-2,-7,-6,4,5]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,5,7,6]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
