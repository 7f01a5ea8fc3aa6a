format: 1
label: "9.25.5.25"
order: 9
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0,0,0,0,0], [0,-5,0,0,0,0,0,0,0], [0,0,-5,0,0,0,0,0,0], [0,0,0,-3,-3,-2,-1,-1,-1], [0,0,0,-3,3,-1,-1,1,2], [0,0,0,-2,1,3,1,-3,-1], [0,0,0,-1,-2,1,3,1,3], [0,0,0,-1,-1,3,-2,3,-1], [0,0,0,-1,1,-1,3,2,-3]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "1.25.5.1", "6.25.3.9"]
transpose: "9.25.5.24"
cardinality: "59929893273600"
automorphism_group:
  order: "576"
  id: "576.8344"
  structure: "C2 x ((C3 : C4) x S4)"
  generators: [{rows: [1,2,3,-9,-7,8,5,-6,4], columns: [1,2,3,7,-9,8,-4,-6,5]}, {rows: [1,2,3,-8,6,-9,4,-7,-5], columns: [1,2,3,8,6,-7,-5,-9,-4]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}, {rows: [2,1,3,4,5,6,7,8,9], columns: [2,1,3,4,5,6,7,8,9]}, {rows: [2,3,1,4,5,6,7,8,9], columns: [2,3,1,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,-5,-9,6,7,-8], columns: [1,2,3,5,4,6,9,8,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
