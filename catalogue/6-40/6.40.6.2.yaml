format: 1
label: "6.40.6.2"
order: 6
weight: 40
max_entry: 6
representative: [[-6,-2,0,0,0,0], [-1,3,-4,-3,-2,-1], [-1,3,-2,3,4,1], [-1,3,2,3,-4,1], [-1,3,4,-3,2,-1], [0,0,0,-2,0,6]]
primitive: true
components: ["6.40.6.2"]
transpose: "6.40.6.4"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,3,-2,-5,4,-1], columns: [-6,4,-5,-2,3,1]}, {rows: [-6,2,-4,-3,5,-1], columns: [6,-4,3,-2,5,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
