format: 1
label: "6.49.4.3"
order: 6
weight: 49
max_entry: 4
representative: [[-4,-4,-3,-2,-2,0], [-4,4,-2,0,3,-2], [-3,-2,4,4,0,-2], [-2,0,4,-4,2,3], [-2,3,0,2,-4,4], [0,-2,-2,3,4,4]]
primitive: true
components: ["6.49.4.3"]
transpose: "6.49.4.3"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,4,-1,-2,-6,5], columns: [-3,-4,1,2,6,-5]}, {rows: [2,-1,5,-6,-3,4], columns: [-2,1,-5,6,3,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-3,-2,-2,0], [-4,4,-2,0,3,-2], [-3,-2,4,4,0,-2], [-2,0,4,-4,2,3], [-2,3,0,2,-4,4], [0,-2,-2,3,4,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "6"
  saut_generators: [[4,-3,-6,-5,1,-2]]
  cardinality: "7680"
- representative: [[-4,-4,-3,-2,-2,0], [-4,4,2,-3,0,-2], [-3,2,0,4,-2,4], [-2,-3,4,0,4,2], [-2,0,-2,4,3,-4], [0,-2,4,2,-4,-3]]
  witness: {rows: [1,-2,-5,3,6,4], columns: [2,1,3,5,4,-6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
