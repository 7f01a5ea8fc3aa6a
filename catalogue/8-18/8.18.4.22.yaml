format: 1
label: "8.18.4.22"
order: 8
weight: 18
max_entry: 4
representative: [[-4,-1,-1,0,0,0,0,0], [-1,2,2,-2,-2,-1,0,0], [-1,2,2,2,2,1,0,0], [0,-2,2,-2,1,2,-1,0], [0,-2,2,2,-1,-2,-1,0], [0,-1,1,0,0,0,4,0], [0,0,0,-1,2,-2,0,-3], [0,0,0,-1,2,-2,0,3]]
primitive: true
components: ["8.18.4.22"]
transpose: "8.18.4.23"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.46"
  structure: "C2 x C2 x D8"
  generators: [{rows: [-6,4,5,2,3,-1,7,8], columns: [7,-2,3,4,-6,-5,1,8]}, {rows: [1,3,2,-4,-5,-6,-8,-7], columns: [1,3,2,-4,-5,-6,-7,8]}, {rows: [-1,-2,-3,-4,-5,-6,-8,-7], columns: [-1,-2,-3,-4,-5,-6,-7,8]}, {rows: [1,2,3,4,5,6,8,7], columns: [1,2,3,4,5,6,7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
