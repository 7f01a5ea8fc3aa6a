format: 1
label: "8.22.3.20"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-3,3,-1,-1,1,1,0,0], [-1,-1,0,3,0,3,-1,-1], [-1,0,3,0,-1,1,1,3], [-1,0,3,0,1,-1,1,-3], [-1,1,0,3,0,-3,-1,1], [0,-1,-1,1,3,0,3,1], [0,-1,1,-1,3,0,-3,1]]
primitive: true
components: ["8.22.3.20"]
transpose: "8.22.3.23"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.44"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [4,5,8,-1,-2,-7,6,-3], columns: [-3,-8,1,-7,-6,5,4,2]}, {rows: [3,-6,-1,-5,4,2,-8,7], columns: [-6,-4,8,2,7,1,-5,-3]}, {rows: [2,1,6,5,4,3,-8,-7], columns: [1,-2,3,4,-5,-6,7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
