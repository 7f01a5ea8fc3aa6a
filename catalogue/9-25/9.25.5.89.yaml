format: 1
label: "9.25.5.89"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-2,-1,0,0,0,0], [0,-2,0,3,2,-2,-2,0,0], [0,-1,1,0,2,-1,4,-1,-1], [0,-1,1,0,2,4,-1,-1,-1], [0,-1,1,2,-2,1,1,-2,3], [0,-1,1,2,-2,1,1,3,-2], [0,-1,4,-2,0,-1,-1,1,1], [0,0,-1,0,2,1,1,3,3]]
primitive: false
components: ["1.25.5.1", "8.25.4.18"]
transpose: "9.25.5.202"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,-2,-3,-4,-5,-7,-6,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-9,-8]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [1,2,3,5,4,6,7,8,9], columns: [1,2,3,4,5,7,6,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
