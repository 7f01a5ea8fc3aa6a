format: 1
label: "8.20.3.170"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-3,2,2,-1,1,1,0,0], [-1,0,0,3,-1,1,-2,-2], [-1,0,0,3,1,-1,2,2], [0,-2,0,0,2,2,-2,2], [0,-2,2,0,-2,2,2,0], [0,-2,2,0,2,-2,0,-2], [0,0,-2,0,2,2,2,-2]]
primitive: true
components: ["8.20.3.170"]
transpose: "8.20.3.107"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [3,4,-2,-1,7,-5,8,-6], columns: [-4,8,7,1,5,-6,2,3]}, {rows: [2,1,3,4,-8,6,7,-5], columns: [1,-3,-2,4,-6,-5,7,8]}, {rows: [-1,-2,-4,-3,-8,6,7,-5], columns: [-1,-3,-2,-4,-6,-5,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
