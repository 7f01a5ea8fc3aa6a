format: 1
label: "6.45.5.14"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-3,0,3,1,5,-1], [-3,3,3,0,-3,3], [-1,3,-3,5,0,-1], [-1,3,0,-3,-1,-5], [0,-3,3,3,-3,-3]]
primitive: true
components: ["6.45.5.14"]
transpose: "6.45.5.14"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,-6,1,-2,3], columns: [4,-3,2,-1,-6,5]}]
transpose_witness: {rows: [5,-1,3,-6,4,2], columns: [-2,6,3,5,1,-4], transpose: true}
symmetric_subclasses:
- representative: [[-3,-5,-3,-1,-1,0], [-5,1,3,0,1,-3], [-3,3,-3,3,0,3], [-1,0,3,-1,-5,3], [-1,1,0,-5,3,3], [0,-3,3,3,3,3]]
  witness: {rows: [2,1,3,4,5,-6], columns: [1,-5,-3,6,-4,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-3,-3,-3,-3,0], [-3,-1,-1,0,5,-3], [-3,-1,0,3,1,5], [-3,0,3,3,-3,-3], [-3,5,1,-3,0,1], [0,-3,5,-3,1,1]]
  witness: {rows: [6,2,-1,3,-4,-5], columns: [-3,-4,6,2,5,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
