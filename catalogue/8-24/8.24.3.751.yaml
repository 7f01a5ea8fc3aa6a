format: 1
label: "8.24.3.751"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,3,-1,-1,-1,1,1,1], [-1,-1,-1,1,3,-1,1,3], [-1,-1,1,3,-1,1,3,-1], [-1,-1,3,-1,1,3,-1,1], [-1,1,-1,3,1,1,-3,-1], [-1,1,1,-1,3,-1,1,-3], [-1,1,3,1,-1,-3,-1,1]]
primitive: true
components: ["8.24.3.751"]
transpose: "8.24.3.752"
cardinality: "1109812838400"
automorphism_group:
  order: "96"
  id: "96.190"
  structure: "(C2 x SL(2,3)) : C2"
  generators: [{rows: [3,-7,-4,-1,5,2,-6,8], columns: [-8,-5,3,2,-4,6,1,-7]}, {rows: [2,1,6,7,8,3,4,5], columns: [1,-2,3,5,4,-6,-8,-7]}, {rows: [-1,2,-3,-4,-5,6,7,8], columns: [-2,-1,-6,-7,-8,-3,-4,-5]}, {rows: [1,2,5,3,4,7,8,6], columns: [1,2,4,5,3,7,8,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
