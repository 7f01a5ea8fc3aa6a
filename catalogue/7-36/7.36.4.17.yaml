format: 1
label: "7.36.4.17"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-3,3,0,-4,-1,-1,0], [-2,1,2,1,1,4,-3], [-2,1,2,3,-3,0,3], [-1,-1,4,0,3,-3,0], [-1,2,-2,1,4,1,3], [-1,2,-2,3,0,-3,-3]]
primitive: true
components: ["7.36.4.17"]
transpose: "7.36.4.77"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,2,6,7,-5,3,4], columns: [-2,-1,-3,4,6,5,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,7,2,-3,-1,4,6], columns: [-6,-5,4,2,-3,7,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
