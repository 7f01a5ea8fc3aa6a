format: 1
label: "7.36.5.43"
order: 7
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0,0], [-2,1,3,4,-2,-1,-1], [-2,4,0,-2,-2,2,2], [-1,1,-1,3,4,2,2], [-1,2,0,-1,2,-5,1], [-1,2,0,-1,2,1,-5], [0,-1,5,-2,2,1,1]]
primitive: true
components: ["7.36.5.43"]
transpose: "7.36.5.63"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [3,5,-4,6,7,-2,-1], columns: [-7,-2,1,4,-6,-5,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
