format: 1
label: "10.18.4.173"
order: 10
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0,0,0], [-1,2,2,-3,0,0,0,0,0,0], [-1,2,2,3,0,0,0,0,0,0], [0,-2,2,0,-3,-1,0,0,0,0], [0,-2,2,0,2,2,-1,-1,0,0], [0,-1,1,0,2,-2,2,2,0,0], [0,0,0,0,-1,3,2,2,0,0], [0,0,0,0,0,0,-2,2,-3,-1], [0,0,0,0,0,0,-2,2,3,-1], [0,0,0,0,0,0,-1,1,0,4]]
primitive: true
components: ["10.18.4.173"]
transpose: "10.18.4.204"
cardinality: "215747615784960000"
automorphism_group:
  order: "64"
  id: "64.60"
  structure: "(C2 x ((C4 x C2) : C2)) : C2"
  generators: [{rows: [-10,8,9,7,6,-5,-4,2,3,-1], columns: [10,-7,8,9,-6,5,-3,2,4,1]}, {rows: [1,3,2,4,5,6,7,8,9,10], columns: [1,2,3,-4,5,6,7,8,9,10]}, {rows: [-1,-2,-3,4,5,6,7,8,9,10], columns: [-1,-3,-2,-4,5,6,7,8,9,10]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
