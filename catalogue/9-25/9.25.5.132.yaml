format: 1
label: "9.25.5.132"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-2,-1,0,0,0,0], [0,-2,1,3,0,-3,-1,-1,0], [0,-2,3,1,0,3,0,1,-1], [0,-1,0,0,4,0,2,0,2], [0,0,-3,3,0,2,1,-1,-1], [0,0,-1,0,2,-1,-1,3,-3], [0,0,-1,1,0,1,-3,2,3], [0,0,0,-1,2,1,-3,-3,-1]]
primitive: false
components: ["1.25.5.1", "8.25.4.61"]
transpose: "9.25.5.131"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.10"
  structure: "C4 x C2 x C2"
  generators: [{rows: [1,5,7,9,-2,-8,-3,6,-4], columns: [1,-5,-7,-9,2,-8,3,6,4]}, {rows: [1,-2,-4,-3,-5,6,-9,8,-7], columns: [1,-2,-4,-3,-5,6,-9,8,-7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
