format: 1
label: "8.20.4.137"
order: 8
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,-1,0,1,4,-1,0,0], [-1,0,4,0,0,1,-1,-1], [-1,2,1,1,0,0,2,3], [-1,3,-1,2,0,0,-1,-2], [0,-2,0,3,-1,1,2,-1], [0,-1,0,2,-1,-1,-3,2], [0,0,-1,0,1,4,-1,1]]
primitive: true
components: ["8.20.4.137"]
transpose: "8.20.4.137"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [8,3,-2,6,-7,-4,5,-1], columns: [-6,7,-5,-8,3,1,-2,4]}, {rows: [-2,1,-8,7,6,-5,-4,3], columns: [5,4,-6,-2,-1,3,8,-7]}]
transpose_witness: {rows: [1,3,5,4,2,8,7,6], columns: [1,5,2,4,3,8,7,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,-1,-1,-1,0,0,0], [-1,0,-1,1,4,-1,0,0], [-1,-1,3,2,0,0,-2,-1], [-1,1,2,1,0,0,3,2], [-1,4,0,0,0,1,-1,-1], [0,-1,0,0,1,4,1,-1], [0,0,-2,3,-1,1,-1,2], [0,0,-1,2,-1,-1,2,-3]]
  witness: {rows: [1,2,5,4,3,8,6,7], columns: [1,3,2,4,5,6,8,7]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6,-7,-8]]
  cardinality: "5160960"
antisymmetric_subclasses: []
