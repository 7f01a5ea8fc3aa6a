format: 1
label: "8.20.3.113"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-3,1,1,1,2,2,0,0], [-1,1,2,0,-2,-1,-3,0], [-1,2,1,0,-1,-2,3,0], [0,-2,1,3,1,-2,0,-1], [0,-2,2,0,-1,1,1,3], [0,-1,1,0,-2,2,1,-3], [0,-1,2,-3,2,-1,0,-1]]
primitive: true
components: ["8.20.3.113"]
transpose: "8.20.3.73"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.6"
  structure: "(C2 x C2 x C2) : C4"
  generators: [{rows: [3,-4,-6,-7,-2,-8,-5,1], columns: [7,5,-3,1,-2,6,8,4]}, {rows: [2,1,3,4,-5,7,6,-8], columns: [1,-6,-5,-4,-3,-2,7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
