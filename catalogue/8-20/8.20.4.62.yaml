format: 1
label: "8.20.4.62"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-2,2,2,2,2,0,0,0], [0,-2,-2,2,2,-2,0,0], [0,-2,2,-1,1,0,-3,-1], [0,-2,2,1,-1,0,1,3], [0,-1,-1,1,1,4,0,0], [0,-1,1,-2,2,0,3,-1], [0,-1,1,2,-2,0,1,-3]]
primitive: true
components: ["8.20.4.62"]
transpose: "8.20.4.31"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.27"
  structure: "(C2 x C2 x C2 x C2) : C2"
  generators: [{rows: [1,2,-3,7,-8,-6,4,-5], columns: [1,4,5,2,3,-6,-7,8]}, {rows: [1,2,3,5,4,6,8,7], columns: [1,2,3,5,4,6,-8,-7]}, {rows: [-6,3,2,4,5,-1,7,8], columns: [6,-3,-2,4,5,1,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
