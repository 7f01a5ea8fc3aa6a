format: 1
label: "8.16.4.13"
order: 8
weight: 16
max_entry: 4
representative: [[-4,0,0,0,0,0,0,0], [0,-3,-2,-1,-1,-1,0,0], [0,-2,1,0,1,3,-1,0], [0,-1,1,1,0,0,3,-2], [0,-1,1,2,1,-2,-2,-1], [0,-1,2,0,0,-1,1,3], [0,0,-2,1,3,0,1,1], [0,0,-1,3,-2,1,0,1]]
primitive: false
components: ["1.16.4.1", "7.16.3.6"]
transpose: "8.16.4.14"
cardinality: "8878502707200"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,6,-4,8,-5,7,-2,3], columns: [1,-8,-3,6,2,-7,4,5]}, {rows: [-1,2,3,4,5,6,7,8], columns: [-1,2,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,4,-5,-3,8,6,-7,-2], columns: [1,-8,-5,-4,2,-7,3,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
