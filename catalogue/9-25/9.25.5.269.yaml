format: 1
label: "9.25.5.269"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-4,-2,-1,-1,-1,-1,-1,0], [0,-2,2,-1,-1,1,2,3,-1], [0,-1,-2,1,3,1,2,1,2], [0,-1,1,0,1,4,-1,-2,-1], [0,-1,1,2,2,-1,-3,2,-1], [0,-1,1,4,-2,0,1,-1,1], [0,-1,3,-1,2,-2,1,-2,1], [0,0,-1,1,1,-1,2,-1,-4]]
primitive: false
components: ["1.25.5.1", "8.25.4.198"]
transpose: "9.25.5.261"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,7,6,-8,9,-3,-2,4,-5], columns: [1,-4,5,2,-3,-9,8,-7,6]}, {rows: [1,5,-8,-6,-2,4,-9,3,7], columns: [1,-6,8,9,7,2,-5,-3,-4]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
