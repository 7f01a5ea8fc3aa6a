format: 1
label: "8.18.3.11"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-2,-2,-1,-1,0,0], [-1,1,-2,3,1,1,-1,0], [-1,1,1,0,1,1,2,-3], [-1,1,1,0,1,1,2,3], [-1,1,2,-1,1,1,-3,0], [-1,1,2,2,-2,-2,0,0], [0,0,0,0,-3,3,0,0]]
primitive: true
components: ["8.18.3.11"]
transpose: "8.18.3.2"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.46"
  structure: "C2 x C2 x D8"
  generators: [{rows: [8,7,-3,-4,-5,-6,2,1], columns: [5,-6,-3,-4,1,-2,-7,-8]}, {rows: [1,-2,-3,-4,-5,-6,-7,8], columns: [2,1,-3,-4,-6,-5,-7,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,8], columns: [-1,-2,-3,-4,-6,-5,-7,-8]}, {rows: [1,2,3,5,4,6,7,8], columns: [1,2,3,4,5,6,7,-8]}]
transpose_witness: {rows: [8,7,-1,5,6,2,3,4], columns: [-5,4,6,3,-1,-2,-7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
