format: 1
label: "6.40.4.4"
order: 6
weight: 40
max_entry: 4
representative: [[-4,-4,-2,-2,0,0], [-3,1,1,3,-4,-2], [-3,1,1,3,4,2], [-2,2,4,-4,0,0], [-1,3,-3,-1,-2,4], [-1,3,-3,-1,2,-4]]
primitive: true
components: ["6.40.4.4"]
transpose: "6.40.4.6"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [-4,5,6,1,-2,-3], columns: [3,-4,-1,2,-6,5]}, {rows: [-4,3,2,-1,-5,-6], columns: [-4,3,2,-1,-5,-6]}]
transpose_witness: {rows: [5,1,-4,6,-2,-3], columns: [2,-3,5,-6,1,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
