format: 1
label: "8.15.2.8"
order: 8
weight: 15
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,0,0], [-2,0,2,-1,0,1,-2,-1], [-2,2,0,-1,1,0,2,1], [-1,-1,-1,2,2,2,0,0], [-1,0,1,2,0,-2,1,-2], [-1,1,0,2,-2,0,-1,2], [0,-2,2,0,-1,1,2,1], [0,-1,1,0,2,-2,-1,2]]
primitive: true
components: ["8.15.2.8"]
transpose: "8.15.2.7"
cardinality: "4439251353600"
automorphism_group:
  order: "24"
  id: "24.5"
  structure: "C4 x S3"
  generators: [{rows: [4,-5,-8,-1,2,7,-6,3], columns: [-6,-5,-4,3,2,1,-8,7]}, {rows: [1,3,2,4,6,5,-7,-8], columns: [1,3,2,4,6,5,-7,-8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
