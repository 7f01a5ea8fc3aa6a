format: 1
label: "6.37.4.4"
order: 6
weight: 37
max_entry: 4
representative: [[-4,-3,-3,-1,-1,-1], [-3,-1,4,-1,1,3], [-3,4,-1,1,3,-1], [-1,-1,3,3,-1,-4], [-1,1,-1,4,-3,3], [-1,3,1,-3,-4,-1]]
primitive: true
components: ["6.37.4.4"]
transpose: "6.37.4.4"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,6,-1,5,-4,-2], columns: [-2,1,-5,6,3,-4]}, {rows: [2,-1,4,-3,6,-5], columns: [-3,-6,1,-5,4,2]}]
transpose_witness: {rows: [1,3,2,6,4,5], columns: [1,3,2,5,6,4], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-1,-1,-1], [-3,4,-1,-1,1,3], [-3,-1,4,1,3,-1], [-1,-1,1,4,-3,3], [-1,1,3,-3,-4,-1], [-1,3,-1,3,-1,-4]]
  witness: {rows: [1,2,3,5,6,4], columns: [1,3,2,4,5,6]}
  saut_order: "6"
  saut_generators: [[5,-3,4,-2,6,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
- representative: [[-3,-4,-3,-1,-1,-1], [-4,3,1,-3,-1,1], [-3,1,-1,4,3,1], [-1,-3,4,1,-1,3], [-1,-1,3,-1,3,-4], [-1,1,1,3,-4,-3]]
  witness: {rows: [1,-3,-6,2,4,-5], columns: [2,1,3,5,4,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
