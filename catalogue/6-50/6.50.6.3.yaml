format: 1
label: "6.50.6.3"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,2,4,4,-2,-1], [-2,4,1,-2,5,0], [-1,4,-2,-2,-4,3], [0,-2,5,-4,-1,2], [0,-1,0,3,2,6]]
primitive: true
components: ["6.50.6.3"]
transpose: "6.50.6.3"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,4,5,-2,-3,-1], columns: [-6,-4,-5,2,3,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,-1,0,0], [-3,2,4,4,-2,-1], [-2,4,1,-2,5,0], [-1,4,-2,-2,-4,3], [0,-2,5,-4,-1,2], [0,-1,0,3,2,6]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-4,-2,-2,-1,0], [-4,4,1,2,-2,-3], [-2,1,0,3,0,6], [-2,2,3,-4,4,1], [-1,-2,0,4,5,-2], [0,-3,6,1,-2,0]]
  witness: {rows: [5,2,-1,-4,3,-6], columns: [-3,4,-6,2,5,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
