format: 1
label: "8.18.3.2"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-3,-1,0,0,0,0], [-1,1,1,1,-3,-2,-1,0], [-1,1,1,1,0,1,2,-3], [-1,1,1,1,0,1,2,3], [-1,1,1,1,3,-2,-1,0], [-1,1,2,-2,0,2,-2,0], [0,0,-1,3,0,2,-2,0]]
primitive: true
components: ["8.18.3.2"]
transpose: "8.18.3.11"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.46"
  structure: "C2 x C2 x D8"
  generators: [{rows: [1,2,4,3,6,5,7,8], columns: [1,2,3,4,8,-7,-6,5]}, {rows: [1,-2,-3,-4,-5,-6,-7,-8], columns: [2,1,-3,-4,-5,-6,-7,-8]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-2,-1,3,4,5,6,7,8]}, {rows: [1,2,3,5,4,6,7,8], columns: [1,2,3,4,5,6,7,-8]}]
transpose_witness: {rows: [5,6,-4,1,-2,-3,7,8], columns: [3,-6,-7,-8,-5,-4,-2,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
