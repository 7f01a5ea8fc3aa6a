format: 1
label: "7.36.4.45"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,2,-2,1,1,4,-1], [-2,1,2,-1,4,-1,3], [-2,3,-1,2,-1,-4,-1], [-1,-1,4,4,-1,1,0], [-1,1,3,-3,0,0,-4], [-1,2,1,-2,-4,1,3]]
primitive: true
components: ["7.36.4.45"]
transpose: "7.36.4.47"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,4,7,2,-5,6,3], columns: [-2,-1,-4,-3,-5,-6,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,-1,-3,2,5,-7,4], columns: [-2,4,-7,-5,3,1,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
