format: 1
label: "7.36.3.3"
order: 7
weight: 36
max_entry: 3
representative: [[-3,-3,-3,-3,0,0,0], [-3,-2,2,3,-3,-1,0], [-3,2,1,0,3,-2,-3], [-2,0,3,-1,2,3,3], [-2,3,-3,2,-1,3,0], [-1,3,0,-2,-2,-3,3], [0,-1,-2,3,3,-2,3]]
primitive: true
components: ["7.36.3.3"]
transpose: "7.36.3.1"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-1,-5,4,-7,2,3,-6], columns: [-3,-1,-4,-2,6,-5,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,5,4,-6,-3,-2,-1], columns: [-7,-4,-6,3,2,5,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
