format: 1
label: "7.36.4.118"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-2,-2,-1,-1,-1], [-2,-1,2,4,-3,1,1], [-2,0,2,2,4,-2,-2], [-2,2,2,-2,0,-2,4], [-2,2,2,-2,0,4,-2], [-2,3,-4,2,1,1,1], [0,-3,0,0,3,3,3]]
primitive: true
components: ["7.36.4.118"]
transpose: "7.36.4.111"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [6,-2,-3,-4,-5,1,-7], columns: [3,-2,1,-4,-5,-6,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [5,-6,-7,-1,3,4,2], columns: [-3,2,-7,-6,1,5,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
