format: 1
label: "9.16.4.286"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-2,-2,-2,-1,-1,-1,-1,0], [0,-2,-1,0,1,1,2,2,-1], [0,-2,2,1,-1,0,-2,1,-1], [0,-1,-1,2,2,-1,-1,0,2], [0,-1,0,1,-2,2,1,-1,2], [0,-1,1,1,0,-2,2,-2,-1], [0,-1,2,-2,2,1,0,-1,1], [0,0,-1,1,1,2,-1,-2,-2]]
primitive: false
components: ["1.16.4.1", "8.16.2.8"]
transpose: "9.16.4.292"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.41"
  structure: "C2 x Q16"
  generators: [{rows: [1,-7,4,-3,-6,5,2,9,-8], columns: [1,7,-8,-6,-9,4,-2,3,5]}, {rows: [1,-5,2,8,-9,-7,-4,-6,-3], columns: [1,4,5,9,-6,-7,-3,-2,8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,-8,-7,9,-6,-5,3,-4], columns: [1,3,4,2,5,6,8,7,-9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
