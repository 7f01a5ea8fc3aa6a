format: 1
label: "7.16.2.3"
order: 7
weight: 16
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1], [-2,-1,1,-1,1,2,2], [-2,1,1,2,-2,-1,1], [-1,-1,2,1,2,-1,-2], [-1,1,-2,2,1,2,-1], [-1,2,-1,-1,2,-2,1], [-1,2,1,-2,-1,1,-2]]
primitive: true
components: ["7.16.2.3"]
transpose: "7.16.2.3"
cardinality: "9909043200"
automorphism_group:
  order: "42"
  id: "42.2"
  structure: "C2 x (C7 : C3)"
  generators: [{rows: [2,3,1,6,5,7,4], columns: [1,-7,-6,-3,2,4,-5]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,5,-4,6,-7,-3,-2], columns: [3,1,2,7,5,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-2,-2,-2,-1,-1,-1,-1], [-2,-1,1,-1,1,2,2], [-2,1,1,2,-2,-1,1], [-1,-1,2,1,2,-1,-2], [-1,1,-2,2,1,2,-1], [-1,2,-1,-1,2,-2,1], [-1,2,1,-2,-1,1,-2]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "6"
  saut_generators: [[6,-2,-5,3,4,-7,1]]
  cardinality: "107520"
- representative: [[-1,-2,-2,-2,-1,-1,-1], [-2,-1,-1,2,-1,1,2], [-2,-1,2,1,1,-2,-1], [-2,2,1,-1,-2,1,-1], [-1,-1,1,-2,2,2,1], [-1,1,-2,1,2,1,-2], [-1,2,-1,-1,1,-2,2]]
  witness: {rows: [1,-3,-5,7,2,-4,6], columns: [4,2,3,1,7,6,5]}
  saut_order: "6"
  saut_generators: [[2,-4,-7,1,3,-6,5]]
  cardinality: "107520"
antisymmetric_subclasses: []
