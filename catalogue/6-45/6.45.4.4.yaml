format: 1
label: "6.45.4.4"
order: 6
weight: 45
max_entry: 4
representative: [[-4,-4,-2,-2,-2,-1], [-4,2,-2,1,4,2], [-2,-2,4,4,1,-2], [-2,1,4,-2,-2,4], [-2,4,-1,2,-4,-2], [-1,2,2,-4,2,-4]]
primitive: true
components: ["6.45.4.4"]
transpose: "6.45.4.3"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,4,-1,-2,6,-5], columns: [-3,-4,1,2,6,-5]}, {rows: [1,-5,3,-6,-2,-4], columns: [2,1,4,3,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
