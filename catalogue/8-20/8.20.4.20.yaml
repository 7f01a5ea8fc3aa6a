format: 1
label: "8.20.4.20"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-2,0,0,0,0,0,0], [-1,2,-3,-2,-1,-1,0,0], [-1,2,0,2,0,1,-3,-1], [-1,2,0,2,0,1,3,1], [-1,2,3,-2,1,-1,0,0], [0,0,-1,0,3,0,-1,3], [0,0,-1,0,3,0,1,-3], [0,0,0,-2,0,4,0,0]]
primitive: true
components: ["8.20.4.20"]
transpose: "8.20.4.45"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.27"
  structure: "(C2 x C2 x C2 x C2) : C2"
  generators: [{rows: [1,3,2,5,4,6,-7,-8], columns: [1,2,7,-4,8,-6,3,5]}, {rows: [8,-2,3,4,-5,-7,-6,1], columns: [-6,4,-3,2,-5,-1,7,8]}, {rows: [1,2,4,3,5,7,6,8], columns: [1,2,3,4,5,6,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
