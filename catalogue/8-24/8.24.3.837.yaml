format: 1
label: "8.24.3.837"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,0], [-2,-2,2,3,-1,0,1,-1], [-2,2,1,-1,0,-1,3,2], [-2,3,0,1,1,-1,-2,-2], [-1,-1,2,-2,3,2,0,-1], [-1,0,-3,2,2,2,1,1], [-1,1,1,0,-2,3,-2,2], [0,-1,1,1,2,-2,-2,3]]
primitive: true
components: ["8.24.3.837"]
transpose: "8.24.3.838"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,6,8,-7,-1,-2,4,-3], columns: [-5,-6,4,-3,1,2,8,-7]}, {rows: [4,3,-2,-1,7,-8,-5,6], columns: [-2,1,8,7,6,-5,-4,-3]}]
transpose_witness: {rows: [3,-4,-6,-5,-8,-7,1,-2], columns: [6,-5,1,-2,-3,-7,-8,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
