format: 1
label: "7.36.4.8"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,1,4,-2,-2,-1,-1], [-3,3,0,3,3,0,0], [-1,1,0,-1,-1,4,4], [-1,3,-4,-2,-2,-1,-1], [0,0,0,-3,3,-3,3], [0,0,0,-3,3,3,-3]]
primitive: true
components: ["7.36.4.8"]
transpose: "7.36.4.7"
cardinality: "26011238400"
automorphism_group:
  order: "16"
  id: "16.14"
  structure: "C2 x C2 x C2 x C2"
  generators: [{rows: [-1,5,3,4,2,6,7], columns: [-2,-1,-3,4,5,6,7]}, {rows: [-1,-2,-3,-4,-5,6,7], columns: [-1,-2,-3,-5,-4,-7,-6]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,5,7,6]}, {rows: [1,2,3,4,5,-6,-7], columns: [1,2,3,5,4,7,6]}]
transpose_witness: {rows: [3,-1,-4,-5,-6,-7,2], columns: [-2,5,1,-3,-4,-6,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
