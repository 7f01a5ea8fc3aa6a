format: 1
label: "6.50.6.22"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,6,0,0,-2,-1], [-2,0,5,2,1,4], [-1,0,2,2,4,-5], [0,-2,1,4,-5,-2], [0,-1,4,-5,-2,-2]]
primitive: true
components: ["6.50.6.22"]
transpose: "6.50.6.22"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,5,6,-3,-4], columns: [2,-1,-5,-6,3,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,-1,0,0], [-3,6,0,0,-2,-1], [-2,0,5,2,1,4], [-1,0,2,2,4,-5], [0,-2,1,4,-5,-2], [0,-1,4,-5,-2,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-4,-2,-2,-1,0], [-4,1,2,5,2,0], [-2,2,5,-4,0,-1], [-2,5,-4,-1,0,-2], [-1,2,0,0,-3,6], [0,0,-1,-2,6,3]]
  witness: {rows: [4,-3,6,5,2,-1], columns: [6,-5,-4,-3,1,2]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
