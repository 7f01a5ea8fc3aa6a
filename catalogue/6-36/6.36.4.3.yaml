format: 1
label: "6.36.4.3"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-4,-2,0,0,0], [-3,2,2,-3,-3,-1], [-3,2,2,3,3,-1], [-1,2,-2,-3,3,3], [-1,2,-2,3,-3,3], [0,-2,4,0,0,4]]
primitive: true
components: ["6.36.4.3"]
transpose: "6.36.4.9"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,4,5,-2,-3,-1], columns: [-6,-3,2,-5,4,1]}, {rows: [1,3,2,4,5,6], columns: [1,2,3,-5,-4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
