format: 1
label: "7.36.6.22"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-5,-2,-2,-1,-1,-1], [0,-3,2,2,1,3,3], [0,-1,1,1,5,-2,-2], [0,-1,3,3,-3,-2,-2], [0,0,-3,3,0,-3,3], [0,0,-3,3,0,3,-3]]
primitive: false
components: ["1.36.6.1", "6.36.5.14"]
transpose: "7.36.6.16"
cardinality: "13005619200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,4,-5,-2,3,6,-7], columns: [1,-5,6,7,2,-4,-3]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,5,7,6]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
