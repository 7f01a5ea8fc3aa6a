format: 1
label: "6.45.5.17"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-3,1,3,-1,4,-3], [-3,3,3,0,-3,3], [-1,-1,0,5,3,3], [-1,4,-3,3,-1,-3], [0,-3,3,3,-3,-3]]
primitive: true
components: ["6.45.5.17"]
transpose: "6.45.5.17"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,5,6,-1,-2,-3], columns: [-4,-5,-6,1,2,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-1,-1,0], [-3,1,3,-1,4,-3], [-3,3,3,0,-3,3], [-1,-1,0,5,3,3], [-1,4,-3,3,-1,-3], [0,-3,3,3,-3,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-3,-3,-3,-1,-1], [-3,-3,3,3,0,3], [-3,3,-1,0,5,1], [-3,3,0,3,-3,-3], [-1,0,5,-3,1,-3], [-1,3,1,-3,-3,4]]
  witness: {rows: [-5,6,1,-3,4,-2], columns: [2,-3,4,-6,-1,-5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
