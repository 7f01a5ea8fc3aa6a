format: 1
label: "7.36.4.46"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,2,-1,-1,2,4,-1], [-2,0,3,3,3,-1,2], [-2,2,2,2,-4,0,-2], [-1,2,-4,2,-1,-1,3], [-1,2,-1,-1,2,-4,-3], [-1,2,2,-4,-1,-1,3]]
primitive: true
components: ["7.36.4.46"]
transpose: "7.36.4.39"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,3,4,7,6,5], columns: [1,2,4,3,5,6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,7,-5,-2,3,4,1], columns: [6,-2,1,3,5,7,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
