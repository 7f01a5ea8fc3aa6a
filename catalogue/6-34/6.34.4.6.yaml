format: 1
label: "6.34.4.6"
order: 6
weight: 34
max_entry: 4
representative: [[-4,-3,-3,0,0,0], [-3,2,2,-4,-1,0], [-3,2,2,4,1,0], [0,-3,3,0,0,-4], [0,-2,2,-1,4,3], [0,-2,2,1,-4,3]]
primitive: true
components: ["6.34.4.6"]
transpose: "6.34.4.5"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-4,5,6,1,-2,-3], columns: [-6,3,-2,-5,4,1]}, {rows: [-1,-2,-3,4,6,5], columns: [-1,-3,-2,-4,-5,6]}]
transpose_witness: {rows: [4,1,-2,-3,5,6], columns: [2,-3,-6,5,1,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
