format: 1
label: "8.18.3.61"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0,0,0], [-2,0,3,0,-2,-1,0,0], [-1,0,0,3,2,-2,0,0], [-1,1,1,-1,2,1,-3,0], [-1,1,1,-1,2,1,3,0], [-1,2,-1,1,-1,1,0,-3], [-1,2,-1,1,-1,1,0,3], [0,-2,1,2,0,3,0,0]]
primitive: true
components: ["8.18.3.61"]
transpose: "8.18.3.21"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [-2,1,-8,6,7,-4,-5,3], columns: [3,-5,-1,-6,2,4,8,-7]}, {rows: [1,2,3,5,4,6,7,8], columns: [1,2,3,4,5,6,-7,8]}, {rows: [8,-3,-2,4,5,6,7,1], columns: [-6,2,-4,-3,5,-1,7,8]}]
transpose_witness: {rows: [7,5,-1,2,3,6,-4,8], columns: [-5,4,-3,2,6,7,-1,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
