format: 1
label: "7.36.4.58"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-4,2,2,2,2,-2,0], [-1,-1,2,-2,3,4,-1], [-1,0,3,-1,-4,0,-3], [-1,2,-1,3,-2,4,1], [-1,3,0,-4,-1,0,3], [0,-3,3,1,-1,0,4]]
primitive: true
components: ["7.36.4.58"]
transpose: "7.36.4.12"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,5,6,3,4,-7], columns: [1,3,2,5,4,6,-7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [6,4,2,-5,-1,7,-3], columns: [-5,-3,2,6,1,4,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
