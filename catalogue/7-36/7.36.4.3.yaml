format: 1
label: "7.36.4.3"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0,0], [-4,4,0,-2,0,0,0], [-2,0,4,4,0,0,0], [0,-1,2,-2,-3,-3,-3], [0,-1,2,-2,-3,3,3], [0,-1,2,-2,3,-3,3], [0,-1,2,-2,3,3,-3]]
primitive: true
components: ["7.36.4.3"]
transpose: "7.36.4.5"
cardinality: "4335206400"
automorphism_group:
  order: "96"
  id: "96.226"
  structure: "C2 x C2 x S4"
  generators: [{rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,5,-7,-6]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,6,5,7]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,5,7,6]}, {rows: [-2,-1,-3,4,5,6,7], columns: [-1,2,-4,-3,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
