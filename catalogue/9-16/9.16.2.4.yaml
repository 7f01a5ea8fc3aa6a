format: 1
label: "9.16.2.4"
order: 9
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-2,0,0,0,0,0], [-2,-2,2,2,0,0,0,0,0], [-2,2,0,0,-2,-2,0,0,0], [-1,1,-1,1,0,2,-2,-2,0], [-1,1,-1,1,2,0,0,2,-2], [-1,1,1,-1,0,2,0,2,2], [-1,1,1,-1,2,0,2,-2,0], [0,0,-2,2,0,0,2,0,2], [0,0,0,0,-2,2,2,0,-2]]
primitive: true
components: ["9.16.2.4"]
transpose: "9.16.2.21"
cardinality: "539369039462400"
automorphism_group:
  order: "64"
  id: "64.202"
  structure: "C2 x ((C2 x C2 x C2 x C2) : C2)"
  generators: [{rows: [1,-2,-8,6,7,-5,-4,3,-9], columns: [4,3,1,2,7,9,-6,-8,-5]}, {rows: [1,2,-3,-6,-7,-4,-5,8,-9], columns: [2,1,3,4,-5,-6,9,8,7]}, {rows: [-1,-2,3,6,7,4,5,-8,9], columns: [-2,-1,-3,-4,5,6,-9,-8,-7]}, {rows: [-2,-1,3,4,5,6,7,8,9], columns: [-2,-1,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [5,-7,-6,9,8,-3,4,-1,2], columns: [9,-5,3,-7,8,-4,6,-1,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
