format: 1
label: "8.22.3.57"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-1,0,3,2,-2,0,0], [-2,3,0,1,-2,0,-2,0], [-1,-1,2,1,-1,2,1,-3], [-1,-1,3,-1,1,1,-2,2], [-1,1,-1,1,1,3,2,2], [-1,1,2,-1,-1,-2,3,1], [-1,2,0,-2,3,0,0,-2]]
primitive: true
components: ["8.22.3.57"]
transpose: "8.22.3.57"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,8,-1,6,7,-4,-5,-2], columns: [-2,1,7,5,-4,8,-3,-6]}, {rows: [2,-1,-8,-7,6,-5,4,3], columns: [-4,-5,6,1,2,-3,-8,7]}]
transpose_witness: {rows: [3,8,-7,-4,-1,5,-2,6], columns: [-5,-7,1,-4,6,8,-3,2], transpose: true}
symmetric_subclasses:
- representative: [[-2,-3,-2,-2,-1,0,0,0], [-3,1,1,1,-1,-2,-2,-1], [-2,1,-1,1,1,-1,3,2], [-2,1,1,-1,1,3,1,-2], [-1,-1,1,1,1,2,-2,3], [0,-2,-1,3,2,0,0,-2], [0,-2,3,1,-2,0,2,0], [0,-1,2,-2,3,-2,0,0]]
  witness: {rows: [1,-5,-7,-4,6,2,3,8], columns: [3,1,2,4,5,8,-7,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
