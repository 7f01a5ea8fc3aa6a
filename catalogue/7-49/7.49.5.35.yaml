format: 1
label: "7.49.5.35"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-4,2,3,0,0,2,4], [-2,3,-4,3,3,1,-1], [-1,-1,4,3,3,-3,-2], [-1,1,2,-1,-1,4,-5], [-1,3,0,-5,2,-3,-1], [-1,3,0,2,-5,-3,-1]]
primitive: true
components: ["7.49.5.35"]
transpose: "7.49.5.31"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [5,-2,4,3,1,6,7], columns: [7,-6,-3,4,5,-2,1]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,5,4,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
