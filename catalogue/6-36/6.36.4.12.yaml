format: 1
label: "6.36.4.12"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0], [-3,0,3,0,3,-3], [-3,3,2,-1,-2,3], [-1,0,-1,4,3,3], [-1,3,-2,3,-2,-3], [0,-3,3,3,-3,0]]
primitive: true
components: ["6.36.4.12"]
transpose: "6.36.4.12"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,6,5,-1,-3,-2], columns: [-4,-6,-5,1,3,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-1,-1,0], [-3,0,3,0,3,-3], [-3,3,2,-1,-2,3], [-1,0,-1,4,3,3], [-1,3,-2,3,-2,-3], [0,-3,3,3,-3,0]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-3,-3,-3,0,0], [-3,-2,2,3,-3,-1], [-3,2,2,-1,3,-3], [-3,3,-1,1,0,4], [0,-3,3,0,3,3], [0,-1,-3,4,3,-1]]
  witness: {rows: [6,-5,-3,1,2,-4], columns: [2,-3,5,-4,-6,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
