format: 1
label: "6.50.4.7"
order: 6
weight: 50
max_entry: 4
representative: [[-4,-4,-3,-2,-2,-1], [-4,1,2,-2,3,4], [-3,4,2,-1,-2,-4], [-2,-2,1,4,4,-3], [-2,3,-4,4,-1,2], [-1,-2,4,3,-4,2]]
primitive: true
components: ["6.50.4.7"]
transpose: "6.50.4.6"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,5,6,-1,-2,-3], columns: [-4,-5,6,1,2,-3]}, {rows: [2,1,3,5,4,6], columns: [1,-6,-5,4,-3,-2]}]
transpose_witness: {rows: [2,-6,-1,3,-5,-4], columns: [-3,1,-5,6,4,-2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
