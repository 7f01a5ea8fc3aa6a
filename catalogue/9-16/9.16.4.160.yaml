format: 1
label: "9.16.4.160"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,2,-1,1,2,-1,-1,0], [0,-1,-1,2,3,0,0,1,0], [0,-1,1,2,-2,1,0,2,-1], [0,-1,2,1,0,-2,2,-1,1], [0,0,-1,0,0,2,3,-1,-1], [0,0,-1,2,-1,1,-1,-2,2], [0,0,0,-1,0,1,1,2,3]]
primitive: false
components: ["1.16.4.1", "8.16.3.137"]
transpose: "9.16.4.159"
cardinality: "2157476157849600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,7,6,9,-8,-3,-2,5,-4], columns: [1,-7,-6,8,9,3,2,-4,-5]}, {rows: [1,4,-5,-2,3,-8,-9,6,7], columns: [1,-5,-4,3,2,-8,-9,6,7]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
