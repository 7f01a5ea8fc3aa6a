format: 1
label: "9.16.4.292"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-2,-2,-2,-1,-1,-1,-1,0], [0,-2,-1,1,0,1,1,2,-2], [0,-2,2,1,1,-1,0,-2,-1], [0,-1,-1,0,2,2,1,-1,2], [0,-1,0,1,1,-2,-1,2,2], [0,-1,1,1,-2,2,-2,0,1], [0,-1,2,-2,-1,0,2,1,1], [0,0,-1,2,-2,-1,2,-1,1]]
primitive: false
components: ["1.16.4.1", "8.16.2.14"]
transpose: "9.16.4.286"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.41"
  structure: "C2 x Q16"
  generators: [{rows: [1,7,-6,5,-4,3,-2,-9,8], columns: [1,-6,5,7,-3,2,-4,-9,8]}, {rows: [1,-9,2,8,-3,-4,-6,-7,-5], columns: [1,4,7,-5,9,-8,-6,-3,2]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,9,-8,-4,-7,-6,3,-5], columns: [1,3,4,2,8,7,6,5,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
