format: 1
label: "7.49.5.87"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1,0], [-3,-1,3,4,-2,3,-1], [-3,5,1,0,-1,-2,3], [-2,0,4,-3,4,0,-2], [-1,1,-2,4,3,-3,-3], [-1,2,-3,0,3,5,1], [0,-3,1,2,3,-1,5]]
primitive: true
components: ["7.49.5.87"]
transpose: "7.49.5.88"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [7,-5,3,-4,-2,6,1], columns: [-7,2,-5,-4,-3,6,-1]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
