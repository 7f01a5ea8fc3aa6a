format: 1
label: "6.37.4.6"
order: 6
weight: 37
max_entry: 4
representative: [[-4,-3,-2,-2,-2,0], [-3,0,2,2,2,-4], [-2,2,-3,0,4,2], [-2,2,0,4,-3,2], [-2,2,4,-3,0,2], [0,-4,2,2,2,3]]
primitive: true
components: ["6.37.4.6"]
transpose: "6.37.4.6"
cardinality: "58982400"
automorphism_group:
  order: "36"
  id: "36.6"
  structure: "C3 x (C3 : C4)"
  generators: [{rows: [3,-4,-1,2,6,-5], columns: [-5,3,-2,-6,1,4]}, {rows: [2,-6,-3,-4,-5,1], columns: [6,1,-3,-4,-5,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-2,0], [-3,0,2,2,2,-4], [-2,2,-3,0,4,2], [-2,2,0,4,-3,2], [-2,2,4,-3,0,2], [0,-4,2,2,2,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-4,-3,-2,-2,0], [-4,2,-2,0,3,-2], [-3,-2,2,4,0,2], [-2,0,4,-2,-2,-3], [-2,3,0,-2,-2,4], [0,-2,2,-3,4,2]]
  witness: {rows: [1,-3,4,-6,-2,5], columns: [5,1,2,4,3,6]}
  saut_order: "6"
  saut_generators: [[4,-3,6,5,1,-2], [-1,-2,-3,-4,-5,-6]]
  cardinality: "7680"
antisymmetric_subclasses: []
