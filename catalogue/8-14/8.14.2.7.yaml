format: 1
label: "8.14.2.7"
order: 8
weight: 14
max_entry: 2
representative: [[-2,-2,-2,-1,-1,0,0,0], [-2,0,1,0,2,-2,-1,0], [-2,0,1,2,0,2,1,0], [-1,2,0,-2,0,0,2,-1], [-1,2,0,0,-2,0,-2,1], [0,-1,2,-2,0,1,0,2], [0,-1,2,0,-2,-1,0,-2], [0,0,0,-1,1,2,-2,-2]]
primitive: true
components: ["8.14.2.7"]
transpose: "8.14.2.5"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.8"
  structure: "(C6 x C2) : C2"
  generators: [{rows: [8,-2,3,6,-7,4,-5,1], columns: [-6,8,7,4,-5,-1,3,2]}, {rows: [1,-4,-5,7,6,-2,-3,-8], columns: [2,3,1,5,4,7,-8,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
