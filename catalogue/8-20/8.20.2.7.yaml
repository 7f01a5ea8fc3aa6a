format: 1
label: "8.20.2.7"
order: 8
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1], [-2,-2,2,2,-1,-1,1,1], [-2,2,-1,-1,-1,1,2,2], [-2,2,1,1,-1,1,-2,-2], [-1,-1,-1,1,2,2,-2,2], [-1,-1,1,-1,2,2,2,-2], [-1,1,-2,2,2,-2,1,-1], [-1,1,2,-2,2,-2,-1,1]]
primitive: true
components: ["8.20.2.7"]
transpose: "8.20.2.9"
cardinality: "1664719257600"
automorphism_group:
  order: "64"
  id: "64.232"
  structure: "((C4 x C4) : C2) : C2"
  generators: [{rows: [5,6,-7,-8,-1,-2,3,4], columns: [-6,-5,-8,7,2,1,-4,3]}, {rows: [3,4,2,1,8,7,5,6], columns: [1,-2,-8,-7,5,-6,4,3]}, {rows: [2,1,4,3,5,6,7,8], columns: [1,2,-4,-3,5,6,-8,-7]}, {rows: [-1,-2,4,3,-6,-5,7,8], columns: [-2,-1,-4,-3,-6,-5,-8,-7]}]
transpose_witness: {rows: [3,4,1,2,8,7,6,5], columns: [1,-2,7,-8,3,-4,5,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
