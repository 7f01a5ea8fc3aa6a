format: 1
label: "6.50.5.12"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,1,4,4,0,-1], [-2,4,-3,-1,2,-4], [-2,4,1,-3,-2,4], [-1,0,-2,2,5,4], [0,-1,4,-4,4,-1]]
primitive: true
components: ["6.50.5.12"]
transpose: "6.50.5.12"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,6,-4,3,-1,-2], columns: [-5,-6,-4,3,1,2]}]
transpose_witness: {rows: [1,2,4,3,5,6], columns: [1,2,4,3,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,-1,0], [-4,1,4,4,0,-1], [-2,4,-1,-3,2,-4], [-2,4,-3,1,-2,4], [-1,0,2,-2,5,4], [0,-1,-4,4,4,-1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,4,3,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-4,-4,-2,-2,-1], [-4,-1,1,0,4,4], [-4,1,1,4,0,-4], [-2,0,4,-1,-5,2], [-2,4,0,-5,1,-2], [-1,4,-4,2,-2,3]]
  witness: {rows: [4,-2,6,1,-5,3], columns: [4,-6,-2,5,1,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
