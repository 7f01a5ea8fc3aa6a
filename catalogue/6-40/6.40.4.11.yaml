format: 1
label: "6.40.4.11"
order: 6
weight: 40
max_entry: 4
representative: [[-4,-3,-3,-2,-1,-1], [-3,-1,2,3,-1,4], [-3,4,1,1,-2,-3], [-2,1,3,-4,3,1], [-1,-2,1,3,4,-3], [-1,3,-4,1,3,2]]
primitive: true
components: ["6.40.4.11"]
transpose: "6.40.4.14"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-2,-5,1,-3,-6], columns: [4,-5,-3,1,-2,-6]}, {rows: [3,6,-1,-5,4,-2], columns: [-2,1,6,5,-4,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
