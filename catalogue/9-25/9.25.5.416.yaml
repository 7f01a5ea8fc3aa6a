format: 1
label: "9.25.5.416"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-3,2,2,-1,-1,1,-2,-1], [0,-2,1,-1,1,2,2,3,-1], [0,-1,-2,3,3,1,-1,0,0], [0,-1,1,1,-2,2,-2,1,3], [0,-1,2,-2,3,-1,-1,-1,2], [0,0,-1,-1,0,3,2,-3,1], [0,0,-1,1,0,-2,3,1,3]]
primitive: false
components: ["1.25.5.1", "8.25.3.71"]
transpose: "9.25.5.408"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,9,6,7,8,-3,-4,-5,-2], columns: [1,-9,-7,6,-8,-4,3,5,2]}, {rows: [1,-5,-7,6,2,-4,3,-9,8], columns: [1,5,4,-3,-2,-7,6,9,-8]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
