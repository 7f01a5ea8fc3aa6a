format: 1
label: "6.50.4.4"
order: 6
weight: 50
max_entry: 4
representative: [[-4,-4,-3,-2,-2,-1], [-4,-1,2,2,3,4], [-3,2,4,1,-4,-2], [-2,2,1,-4,4,-3], [-2,3,-4,4,1,-2], [-1,4,-2,-3,-2,4]]
primitive: true
components: ["6.50.4.4"]
transpose: "6.50.4.4"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-5,-1,-6,2,4], columns: [-3,5,1,6,-2,-4]}, {rows: [2,6,-4,-5,-3,-1], columns: [-6,1,-5,-3,-4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-3,-2,-2,-1], [-4,-1,2,2,3,4], [-3,2,4,1,-4,-2], [-2,2,1,-4,4,-3], [-2,3,-4,4,1,-2], [-1,4,-2,-3,-2,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-4,-4,-2,-2,-1], [-4,3,-2,-1,4,2], [-4,-2,3,4,1,-2], [-2,-1,4,-3,-2,4], [-2,4,1,-2,-3,-4], [-1,2,-2,4,-4,3]]
  witness: {rows: [1,-3,5,6,-2,-4], columns: [3,1,2,4,5,6]}
  saut_order: "6"
  saut_generators: [[4,-3,-6,5,1,2], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
