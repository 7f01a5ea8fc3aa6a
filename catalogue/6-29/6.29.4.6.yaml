format: 1
label: "6.29.4.6"
order: 6
weight: 29
max_entry: 4
representative: [[-4,-2,-2,-2,-1,0], [-2,-1,0,4,2,-2], [-2,0,4,-1,2,2], [-2,4,1,0,-2,-2], [-1,2,-2,2,0,4], [0,-2,2,2,-4,1]]
primitive: true
components: ["6.29.4.6"]
transpose: "6.29.4.6"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,6,-1,-5,4,-2], columns: [-3,-6,1,-5,4,2]}, {rows: [2,-1,5,6,-3,-4], columns: [-4,-5,6,1,2,-3]}]
transpose_witness: {rows: [1,4,2,3,5,-6], columns: [1,3,4,2,5,-6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-2,-1,0], [-2,0,-1,4,2,-2], [-2,-1,4,0,2,2], [-2,4,0,1,-2,2], [-1,2,2,-2,0,-4], [0,-2,2,2,-4,-1]]
  witness: {rows: [1,3,2,4,5,6], columns: [1,2,4,3,5,-6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-4,-2,-2,-1,0], [-4,2,0,1,-2,-2], [-2,0,-2,2,4,1], [-2,1,2,-2,0,4], [-1,-2,4,0,2,-2], [0,-2,1,4,-2,2]]
  witness: {rows: [1,-2,-6,-5,3,4], columns: [4,1,3,2,5,-6]}
  saut_order: "6"
  saut_generators: [[3,-5,-4,1,-6,-2]]
  cardinality: "7680"
antisymmetric_subclasses: []
