format: 1
label: "9.16.4.225"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,3,-1,0,1,-1,0,0], [0,-1,0,0,3,0,2,-1,-1], [0,-1,0,2,0,1,1,0,3], [0,-1,0,3,0,0,-1,1,-2], [0,0,-1,-1,1,2,0,3,0], [0,0,-1,0,-1,3,0,-2,-1], [0,0,-1,0,2,0,-3,-1,1]]
primitive: false
components: ["1.16.4.1", "8.16.3.202"]
transpose: "9.16.4.229"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.41"
  structure: "C2 x Q16"
  generators: [{rows: [1,5,-6,-8,-4,9,-3,-2,-7], columns: [1,-9,-4,-7,-6,2,8,-3,-5]}, {rows: [1,3,-2,-9,-7,-8,5,6,4], columns: [1,-3,2,-6,7,4,-5,9,-8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
