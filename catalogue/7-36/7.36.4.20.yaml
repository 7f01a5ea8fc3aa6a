format: 1
label: "7.36.4.20"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,3,0,-4,-1,-1,0], [-2,2,0,3,-3,3,-1], [-2,2,0,3,3,-3,-1], [-1,-1,4,-1,2,2,-3], [-1,-1,4,1,-2,-2,3], [-1,1,0,0,3,3,4]]
primitive: true
components: ["7.36.4.20"]
transpose: "7.36.4.20"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [1,-2,-3,-4,6,5,-7], columns: [2,1,3,-4,-5,-6,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,4,3,5,6,7], columns: [1,2,3,4,6,5,7]}]
transpose_witness: {rows: [3,7,-5,-6,-1,-2,4], columns: [-6,-5,1,-7,4,3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
