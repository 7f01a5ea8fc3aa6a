format: 1
label: "6.40.4.6"
order: 6
weight: 40
max_entry: 4
representative: [[-4,-4,-2,-2,0,0], [-3,3,-1,1,-4,-2], [-3,3,1,-1,2,4], [-2,-2,4,4,0,0], [-1,1,-3,3,4,-2], [-1,1,3,-3,2,-4]]
primitive: true
components: ["6.40.4.6"]
transpose: "6.40.4.4"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [4,5,-6,-1,2,-3], columns: [-4,-3,1,2,-5,6]}, {rows: [1,3,2,4,6,5], columns: [1,2,4,3,-6,-5]}]
transpose_witness: {rows: [5,1,-2,6,3,-4], columns: [2,-5,-6,-3,1,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
