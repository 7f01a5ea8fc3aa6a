format: 1
label: "8.25.4.273"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,4,-1,-1,0,1,1,-1], [-1,-1,0,2,-1,1,4,1], [-1,-1,2,0,3,0,1,-3], [-1,0,3,-1,0,3,-1,2], [-1,1,0,1,3,-2,0,3], [-1,1,1,4,-1,0,-2,-1], [0,-1,-3,1,2,3,-1,0]]
primitive: true
components: ["8.25.4.273"]
transpose: "8.25.4.273"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [3,-7,-1,-5,4,-8,2,6], columns: [-7,-4,-8,2,-6,5,1,3]}, {rows: [2,-1,7,6,-8,-4,-3,5], columns: [-2,1,-6,-7,8,3,4,-5]}]
transpose_witness: {rows: [1,2,4,3,5,6,7,8], columns: [1,2,4,3,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-1,-1,-1,-1,-1,0], [-2,4,-1,-1,0,1,1,-1], [-1,-1,2,0,-1,1,4,1], [-1,-1,0,2,3,0,1,-3], [-1,0,-1,3,0,3,-1,2], [-1,1,1,0,3,-2,0,3], [-1,1,4,1,-1,0,-2,-1], [0,-1,1,-3,2,3,-1,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,4,3,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
