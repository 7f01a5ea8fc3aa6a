format: 1
label: "8.20.3.73"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-3,-1,-1,0,0,0,0], [-2,1,1,2,-2,-2,-1,-1], [-2,1,2,1,1,2,1,2], [-1,1,0,0,3,0,0,-3], [-1,2,-2,-1,1,-1,-2,2], [-1,2,-1,-2,-2,1,2,-1], [0,0,-3,3,0,1,1,0], [0,0,0,0,-1,3,-3,-1]]
primitive: true
components: ["8.20.3.73"]
transpose: "8.20.3.113"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.6"
  structure: "(C2 x C2 x C2) : C4"
  generators: [{rows: [7,5,-3,1,-2,6,8,4], columns: [3,-4,-6,-7,-2,-8,-5,1]}, {rows: [1,3,2,4,6,5,-7,-8], columns: [1,2,4,3,-8,-6,-7,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
