format: 1
label: "6.37.4.7"
order: 6
weight: 37
max_entry: 4
representative: [[-4,-3,-2,-2,-2,0], [-3,4,-2,0,2,-2], [-2,-2,0,4,3,2], [-2,0,4,2,-2,-3], [-2,2,3,-2,0,4], [0,-2,2,-3,4,-2]]
primitive: true
components: ["6.37.4.7"]
transpose: "6.37.4.7"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-6,-1,-5,4,2], columns: [-4,-5,-6,1,2,3]}, {rows: [2,-1,5,-6,-3,4], columns: [-2,1,-5,6,3,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-2,0], [-3,4,-2,0,2,-2], [-2,-2,0,4,3,2], [-2,0,4,2,-2,-3], [-2,2,3,-2,0,4], [0,-2,2,-3,4,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-4,-2,-2,-2,0], [-4,3,-2,0,2,-2], [-2,-2,3,4,0,-2], [-2,0,4,-3,2,2], [-2,2,0,2,-3,4], [0,-2,-2,2,4,3]]
  witness: {rows: [1,-2,3,6,-5,4], columns: [2,1,5,4,3,-6]}
  saut_order: "6"
  saut_generators: [[4,-3,-6,-5,1,-2]]
  cardinality: "7680"
antisymmetric_subclasses: []
