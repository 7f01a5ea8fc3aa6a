format: 1
label: "7.36.4.50"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,3,-3,0,0,3,0], [-2,1,1,1,4,-2,-3], [-2,1,2,4,-1,-1,3], [-1,-1,4,-1,1,4,0], [-1,2,1,-4,1,-2,3], [-1,2,2,-1,-4,-1,-3]]
primitive: true
components: ["7.36.4.50"]
transpose: "7.36.4.50"
cardinality: "52022476800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-2,4,7,-1,3,6], columns: [-3,-6,2,-5,4,1,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [4,7,-1,3,-5,-6,2], columns: [-4,6,7,5,1,-3,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
