format: 1
label: "7.36.4.34"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1,0], [-3,1,0,1,3,4,0], [-2,2,0,2,2,-4,-2], [-2,2,3,-1,-1,-1,4], [-1,1,-1,4,-4,1,0], [-1,1,3,-2,-2,1,-4], [-1,3,-4,-3,-1,0,0]]
primitive: true
components: ["7.36.4.34"]
transpose: "7.36.4.18"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [5,-2,-3,6,1,4,7], columns: [5,-4,3,-2,1,-6,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,3,-1,2,-6,-5,-4], columns: [-4,6,3,7,5,1,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
