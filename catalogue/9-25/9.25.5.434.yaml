format: 1
label: "9.25.5.434"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-3,-3,-2,-1,-1,-1,0,0], [0,-3,3,-1,0,0,2,-1,-1], [0,-2,1,3,-1,1,-3,0,0], [0,-1,-2,3,0,0,3,-1,1], [0,-1,0,-1,2,3,0,1,3], [0,-1,0,1,3,-2,0,3,-1], [0,0,-1,0,-1,3,1,2,-3], [0,0,-1,0,3,1,-1,-3,-2]]
primitive: false
components: ["1.25.5.1", "8.25.3.89"]
transpose: "9.25.5.434"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,3,-2,-5,4,-9,-8,7,6], columns: [1,-3,2,-7,9,8,4,-6,-5]}, {rows: [1,5,-4,3,-2,8,-9,-6,7], columns: [1,-7,-4,3,8,-9,2,-5,6]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,5,8,-6,-9,-2,4,-3,-7], columns: [1,-7,-9,-6,4,2,8,5,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
