format: 1
label: "7.36.4.24"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,3,0,-3,-3,0,0], [-2,2,0,2,2,-4,-2], [-2,2,0,2,2,2,4], [-1,-1,4,-3,3,0,0], [-1,-1,4,3,-3,0,0], [-1,1,0,1,1,4,-4]]
primitive: true
components: ["7.36.4.24"]
transpose: "7.36.4.1"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [1,2,3,4,6,5,7], columns: [1,2,3,5,4,6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [-1,2,3,4,-6,-5,7], columns: [-2,-1,-3,4,5,6,7]}, {rows: [1,2,4,3,5,6,7], columns: [1,2,3,4,5,-7,-6]}]
transpose_witness: {rows: [6,-7,-1,4,5,2,-3], columns: [-7,3,-4,-1,-2,-6,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
