format: 1
label: "9.16.4.253"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-1,0,-1,1,3,-2,0,0], [0,-1,0,1,1,1,2,-2,-2], [0,-1,0,1,3,-1,0,0,2], [0,-1,0,3,-1,1,0,2,0], [0,-1,2,-1,-1,1,2,0,2], [0,-1,2,-1,1,-1,0,2,-2], [0,-1,2,1,-1,-1,-2,-2,0]]
primitive: false
components: ["1.16.4.1", "8.16.3.230"]
transpose: "9.16.4.262"
cardinality: "719158719283200"
automorphism_group:
  order: "48"
  id: "48.32"
  structure: "C2 x SL(2,3)"
  generators: [{rows: [1,-6,-5,7,3,2,-4,-9,8], columns: [1,4,8,-2,6,-5,9,-3,-7]}, {rows: [1,2,6,4,3,5,9,7,8], columns: [1,2,3,5,6,4,-8,9,-7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
