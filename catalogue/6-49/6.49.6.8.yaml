format: 1
label: "6.49.6.8"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0], [-2,-3,4,4,2,0], [-2,4,0,2,0,-5], [-2,4,3,0,-2,4], [-1,2,-2,0,6,2], [0,0,-4,5,-2,2]]
primitive: true
components: ["6.49.6.8"]
transpose: "6.49.6.8"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,4,6,-2,1,-3], columns: [5,-3,2,6,-1,-4]}]
transpose_witness: {rows: [1,2,4,3,5,-6], columns: [1,2,4,3,5,-6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0], [-2,-3,4,4,2,0], [-2,4,2,0,0,-5], [-2,4,0,3,-2,4], [-1,2,0,-2,6,2], [0,0,-5,4,2,-2]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,2,4,3,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-4,-2,-2,0,0], [-4,4,0,2,-3,-2], [-2,0,5,0,4,-2], [-2,2,0,1,2,6], [0,-3,4,2,-4,2], [0,-2,-2,6,2,-1]]
  witness: {rows: [6,2,3,-1,-4,5], columns: [-4,3,-6,5,2,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
