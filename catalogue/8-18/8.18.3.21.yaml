format: 1
label: "8.18.3.21"
order: 8
weight: 18
max_entry: 3
representative: [[-3,-3,0,0,0,0,0,0], [-2,2,-2,-2,-1,-1,0,0], [-1,1,-1,2,1,1,-3,0], [-1,1,0,0,2,2,2,-2], [-1,1,0,3,-1,-1,2,1], [-1,1,2,-1,1,1,0,3], [-1,1,3,0,-1,-1,-1,-2], [0,0,0,0,-3,3,0,0]]
primitive: true
components: ["8.18.3.21"]
transpose: "8.18.3.61"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [8,-4,5,2,-3,7,-6,1], columns: [5,-6,-8,7,2,-1,-4,3]}, {rows: [-1,-2,-3,-4,-5,-6,-7,8], columns: [-1,-2,-3,-4,-6,-5,-7,-8]}, {rows: [1,2,6,4,7,3,5,8], columns: [1,2,4,3,5,6,-8,-7]}]
transpose_witness: {rows: [3,-8,-7,-5,-6,-1,2,4], columns: [-7,2,-6,3,-4,5,-8,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
