format: 1
label: "9.16.4.284"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-2,-2,-2,-1,-1,-1,-1,0], [0,-2,-1,0,1,1,2,2,-1], [0,-2,1,2,-1,1,-2,0,-1], [0,-1,0,1,2,-2,-1,1,2], [0,-1,1,-1,2,2,0,-2,1], [0,-1,1,1,0,-2,2,-2,-1], [0,-1,2,-1,-2,0,1,1,2], [0,0,-2,2,-1,1,1,-1,2]]
primitive: false
components: ["1.16.4.1", "8.16.2.6"]
transpose: "9.16.4.287"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,-9,-5,-8,3,7,-6,4,2], columns: [1,9,4,-3,7,-8,-5,6,-2]}, {rows: [1,-6,8,-5,4,2,9,-3,-7], columns: [1,5,-8,6,-2,-4,9,3,-7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
