format: 1
label: "7.49.5.82"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,3,-2,0,1,1,5], [-3,3,4,1,-3,-2,-1], [-2,2,-1,2,2,4,-4], [-1,-3,4,3,3,1,2], [-1,1,2,-5,4,-1,-1], [0,-1,2,-3,-3,5,1]]
primitive: true
components: ["7.49.5.82"]
transpose: "7.49.5.66"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [6,7,-5,-4,-3,1,2], columns: [4,-5,-3,1,-2,7,6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,-4,-5,3,-2,7,-1], columns: [-7,-4,3,-2,1,-5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
