format: 1
label: "6.29.4.5"
order: 6
weight: 29
max_entry: 4
representative: [[-4,-2,-2,-2,-1,0], [-2,-2,2,4,0,-1], [-2,2,0,1,2,4], [-2,4,1,0,-2,-2], [-1,0,2,-2,4,-2], [0,-1,4,-2,-2,2]]
primitive: true
components: ["6.29.4.5"]
transpose: "6.29.4.5"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-4,6,-5,-2,-1], columns: [-6,-5,1,-2,-4,3]}, {rows: [2,-1,-5,-6,3,4], columns: [-4,-3,2,1,6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-2,-1,0], [-2,-2,2,4,0,-1], [-2,2,0,1,2,4], [-2,4,1,0,-2,-2], [-1,0,2,-2,4,-2], [0,-1,4,-2,-2,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-1,-4,-2,-2,-2,0], [-4,1,-2,0,2,-2], [-2,-2,1,4,0,2], [-2,0,4,-1,-2,-2], [-2,2,0,-2,-1,4], [0,-2,2,-2,4,1]]
  witness: {rows: [1,-5,4,6,-3,2], columns: [5,1,3,2,4,-6]}
  saut_order: "6"
  saut_generators: [[4,-3,6,5,1,-2], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
