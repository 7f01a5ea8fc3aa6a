format: 1
label: "6.26.4.3"
order: 6
weight: 26
max_entry: 4
representative: [[-4,-2,-2,-1,-1,0], [-3,2,2,2,2,-1], [-1,2,2,-2,-2,3], [0,-3,3,-2,2,0], [0,-2,2,3,-3,0], [0,-1,-1,2,2,4]]
primitive: true
components: ["6.26.4.3"]
transpose: "6.26.4.1"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-6,-3,2,-5,4,1], columns: [6,4,5,-2,-3,-1]}, {rows: [1,2,3,-4,-5,6], columns: [1,3,2,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
