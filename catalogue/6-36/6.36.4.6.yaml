format: 1
label: "6.36.4.6"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-4,-1,-1,-1,-1], [-4,2,2,2,2,2], [-2,4,-2,-2,-2,-2], [0,0,-3,-3,3,3], [0,0,-3,3,-3,3], [0,0,-3,3,3,-3]]
primitive: true
components: ["6.36.4.6"]
transpose: "6.36.4.1"
cardinality: "22118400"
automorphism_group:
  order: "96"
  id: "96.226"
  structure: "C2 x C2 x S4"
  generators: [{rows: [1,2,3,4,-5,-6], columns: [1,2,4,3,6,5]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,2,3,5,4,6], columns: [1,2,3,5,4,6]}, {rows: [1,2,3,4,6,5], columns: [1,2,3,4,6,5]}, {rows: [1,-3,-2,4,5,6], columns: [2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
