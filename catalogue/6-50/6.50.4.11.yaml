format: 1
label: "6.50.4.11"
order: 6
weight: 50
max_entry: 4
representative: [[-4,-4,-3,-2,-2,-1], [-4,4,-2,-1,3,2], [-3,-1,4,2,-2,4], [-2,-2,1,4,4,-3], [-2,2,4,-3,-1,-4], [-1,3,-2,4,-4,-2]]
primitive: true
components: ["6.50.4.11"]
transpose: "6.50.4.13"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,5,-1,-6,-2,4], columns: [-3,-6,1,5,-4,2]}, {rows: [2,-1,6,5,-4,-3], columns: [-2,1,-5,-6,3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
