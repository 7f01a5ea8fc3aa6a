format: 1
label: "8.22.3.71"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,-2,2,0,1,1,2,2], [-2,2,0,2,-1,1,-2,2], [-1,0,2,2,2,-2,-1,-2], [-1,1,-1,2,-1,1,3,-2], [-1,1,1,-2,1,3,-1,-2], [-1,2,-2,-1,3,-1,1,1], [-1,2,2,-2,-2,-2,1,0]]
primitive: true
components: ["8.22.3.71"]
transpose: "8.22.3.71"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-4,-8,2,-7,-1,5,3], columns: [-6,4,8,-2,7,1,-5,-3]}, {rows: [5,-3,2,8,-1,7,-6,-4], columns: [-7,8,-4,3,-6,5,1,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-1,-1,-1,-1,-1], [-2,-2,2,0,1,1,2,2], [-2,2,0,2,-1,1,-2,2], [-1,0,2,2,2,-2,-1,-2], [-1,1,-1,2,-1,1,3,-2], [-1,1,1,-2,1,3,-1,-2], [-1,2,-2,-1,3,-1,1,1], [-1,2,2,-2,-2,-2,1,0]]
  witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
