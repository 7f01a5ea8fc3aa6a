format: 1
label: "9.16.4.168"
order: 9
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0,0], [0,-2,2,-1,1,2,-1,-1,0], [0,-1,0,1,1,1,2,2,-2], [0,-1,0,3,-1,1,0,0,2], [0,-1,2,1,1,-3,0,0,0], [0,0,-2,1,3,0,-1,-1,0], [0,0,0,-1,1,0,-1,3,2], [0,0,0,-1,1,0,3,-1,2]]
primitive: false
components: ["1.16.4.1", "8.16.3.145"]
transpose: "9.16.4.189"
cardinality: "1078738078924800"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,8,4,-3,-7,-9,5,-2,6], columns: [1,-8,-9,-5,4,7,-6,2,3]}, {rows: [1,-6,3,4,5,-2,7,8,9], columns: [1,-6,3,4,5,-2,7,8,9]}, {rows: [-1,2,3,4,5,6,7,8,9], columns: [-1,2,3,4,5,6,7,8,9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
