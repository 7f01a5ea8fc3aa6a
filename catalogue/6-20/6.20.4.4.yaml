format: 1
label: "6.20.4.4"
order: 6
weight: 20
max_entry: 4
representative: [[-4,-1,-1,-1,-1,0], [-1,-2,1,2,3,-1], [-1,1,4,-1,0,1], [-1,2,-1,2,1,3], [-1,3,0,1,0,-3], [0,-1,1,3,-3,0]]
primitive: true
components: ["6.20.4.4"]
transpose: "6.20.4.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-4,-1,2,6,-5], columns: [-3,4,1,-2,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,-1,-1,-1,0], [-1,-2,1,2,3,-1], [-1,1,4,-1,0,1], [-1,2,-1,2,1,3], [-1,3,0,1,0,-3], [0,-1,1,3,-3,0]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-3,-1,-1,0,0], [-3,2,1,2,-1,-1], [-1,1,1,-1,0,4], [-1,2,-1,-2,3,-1], [0,-1,0,3,3,1], [0,-1,4,-1,1,-1]]
  witness: {rows: [5,-4,-3,2,-6,-1], columns: [6,-2,1,-4,5,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
