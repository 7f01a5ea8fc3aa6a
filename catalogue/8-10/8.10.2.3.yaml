format: 1
label: "8.10.2.3"
order: 8
weight: 10
max_entry: 2
representative: [[-2,-2,-1,-1,0,0,0,0], [-2,1,1,1,-1,-1,-1,0], [-1,1,-1,1,0,1,2,-1], [-1,1,1,-1,2,1,0,1], [0,-1,0,2,0,1,0,2], [0,-1,1,1,1,1,-1,-2], [0,-1,2,0,0,-1,2,0], [0,0,-1,1,2,-2,0,0]]
primitive: true
components: ["8.10.2.3"]
transpose: "8.10.2.3"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [7,3,-2,-6,-8,4,-1,5], columns: [-7,-3,2,6,8,-4,1,-5]}, {rows: [5,-6,4,-3,-1,2,8,-7], columns: [-8,-4,-6,2,-7,3,5,1]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-1,-1,0,0,0,0], [-2,1,1,1,-1,-1,-1,0], [-1,1,-1,1,0,1,2,-1], [-1,1,1,-1,2,1,0,1], [0,-1,0,2,0,1,0,2], [0,-1,1,1,1,1,-1,-2], [0,-1,2,0,0,-1,2,0], [0,0,-1,1,2,-2,0,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
