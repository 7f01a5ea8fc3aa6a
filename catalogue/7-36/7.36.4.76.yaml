format: 1
label: "7.36.4.76"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,3,0,3,-3,0], [-2,0,2,3,-1,3,-3], [-2,3,-1,0,2,3,3], [-1,0,3,-1,-4,0,3], [-1,3,-2,3,-2,-3,0], [-1,3,0,-4,-1,0,-3]]
primitive: true
components: ["7.36.4.76"]
transpose: "7.36.4.73"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [5,-2,6,-4,1,3,7], columns: [5,-7,-3,4,1,-6,-2]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,-2,7,5,1,6,3], columns: [7,-3,-6,5,1,4,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
