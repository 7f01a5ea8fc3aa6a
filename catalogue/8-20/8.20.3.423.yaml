format: 1
label: "8.20.3.423"
order: 8
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,0,0,2,-2,-2], [-2,2,2,0,0,-2,0,2], [-1,0,0,-1,1,3,2,2], [-1,0,0,1,3,-1,2,-2], [-1,2,-2,3,-1,1,0,0], [0,-2,0,2,2,0,-2,2], [0,-2,2,2,-2,0,2,0]]
primitive: true
components: ["8.20.3.423"]
transpose: "8.20.3.423"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [5,-8,7,-6,-1,4,-3,2], columns: [-5,8,-7,6,1,-4,3,-2]}, {rows: [4,-3,2,-1,6,-5,8,-7], columns: [-6,-7,-8,-5,4,1,2,3]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,-1,0,0], [-2,0,2,0,0,2,-2,-2], [-2,2,2,0,0,-2,0,2], [-1,0,0,-1,1,3,2,2], [-1,0,0,1,3,-1,2,-2], [-1,2,-2,3,-1,1,0,0], [0,-2,0,2,2,0,-2,2], [0,-2,2,2,-2,0,2,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
