format: 1
label: "6.41.6.1"
order: 6
weight: 41
max_entry: 6
representative: [[-6,-2,-1,0,0,0], [-2,4,4,-2,-1,0], [-1,4,-2,4,2,0], [0,-2,4,2,4,-1], [0,-1,2,4,-4,2], [0,0,0,-1,2,6]]
primitive: true
components: ["6.41.6.1"]
transpose: "6.41.6.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,5,-4,3,-2,-1], columns: [-6,-5,4,-3,2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-1,0,0,0], [-2,4,4,-2,-1,0], [-1,4,-2,4,2,0], [0,-2,4,2,4,-1], [0,-1,2,4,-4,2], [0,0,0,-1,2,6]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-4,-2,-2,-1,0], [-4,1,2,4,0,-2], [-2,2,4,-4,0,1], [-2,4,-4,-1,2,0], [-1,0,0,2,0,6], [0,-2,1,0,6,0]]
  witness: {rows: [4,2,-3,5,-1,6], columns: [-3,-5,-4,2,6,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
