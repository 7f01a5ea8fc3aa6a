format: 1
label: "8.10.2.7"
order: 8
weight: 10
max_entry: 2
representative: [[-2,-2,-1,-1,0,0,0,0], [-2,2,0,0,-1,-1,0,0], [-1,0,1,1,1,1,-2,-1], [-1,0,1,1,1,1,2,1], [0,-1,1,1,-1,-1,-1,2], [0,-1,1,1,-1,-1,1,-2], [0,0,-2,2,-1,1,0,0], [0,0,-1,1,2,-2,0,0]]
primitive: true
components: ["8.10.2.7"]
transpose: "8.10.2.7"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.2"
  structure: "(C4 x C2) : C4"
  generators: [{rows: [1,-2,5,6,4,3,7,8], columns: [2,1,3,4,-6,-5,-8,7]}, {rows: [2,1,3,4,-6,-5,-8,7], columns: [1,-2,5,6,4,3,7,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-1,-1,0,0,0,0], [-2,2,0,0,-1,-1,0,0], [-1,0,1,1,1,1,-2,-1], [-1,0,1,1,1,1,2,1], [0,-1,1,1,-1,-1,-1,2], [0,-1,1,1,-1,-1,1,-2], [0,0,-2,2,-1,1,0,0], [0,0,-1,1,2,-2,0,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5,-7,-8], [-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "2580480"
antisymmetric_subclasses: []
