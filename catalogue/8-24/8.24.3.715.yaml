format: 1
label: "8.24.3.715"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,0,1,1,1,2,2,2], [-1,1,0,1,2,-3,-2,2], [-1,1,1,2,0,-2,2,-3], [-1,1,2,0,1,2,-3,-2], [-1,2,-3,2,-2,1,-1,0], [-1,2,-2,-3,2,0,1,-1], [-1,2,2,-2,-3,-1,0,1]]
primitive: true
components: ["8.24.3.715"]
transpose: "8.24.3.716"
cardinality: "17757005414400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [1,2,4,5,3,8,6,7], columns: [1,2,5,3,4,8,6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
