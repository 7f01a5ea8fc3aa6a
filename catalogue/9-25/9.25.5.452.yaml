format: 1
label: "9.25.5.452"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-2,1,1,-1,-1,3,-2,-2], [0,-2,2,0,-2,2,0,0,3], [0,-2,2,0,2,-2,0,3,0], [0,-1,-1,-1,3,3,2,0,0], [0,-1,-1,3,-1,2,-1,2,-2], [0,-1,-1,3,2,-1,-1,-2,2], [0,-1,2,-1,1,1,-3,-2,-2]]
primitive: false
components: ["1.25.5.1", "8.25.3.107"]
transpose: "9.25.5.451"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,6,7,-5,4,-2,-3,9,-8], columns: [1,-6,-5,-7,3,2,4,9,-8]}, {rows: [1,-2,9,5,4,-6,-7,-8,3], columns: [1,-3,-2,-4,-5,-6,-7,9,8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,4,5,-8,9,-7,-2,-3,-6], columns: [1,-8,-7,2,-3,9,6,4,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
