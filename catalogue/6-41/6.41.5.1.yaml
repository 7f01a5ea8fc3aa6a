format: 1
label: "6.41.5.1"
order: 6
weight: 41
max_entry: 5
representative: [[-5,-3,-2,-1,-1,-1], [-3,1,5,-1,1,2], [-2,5,-3,-1,1,1], [-1,-1,-1,5,2,3], [-1,1,1,2,3,-5], [-1,2,1,3,-5,-1]]
primitive: true
components: ["6.41.5.1"]
transpose: "6.41.5.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,6,5,-1,-3,-2], columns: [-4,-6,-5,1,3,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,-1], [-3,1,5,-1,1,2], [-2,5,-3,-1,1,1], [-1,-1,-1,5,2,3], [-1,1,1,2,3,-5], [-1,2,1,3,-5,-1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-5,-3,-1,-1,-1], [-5,1,1,-2,1,3], [-3,1,-1,5,1,-2], [-1,-2,5,1,-3,-1], [-1,1,1,-3,2,-5], [-1,3,-2,-1,-5,-1]]
  witness: {rows: [-6,-3,1,4,-2,-5], columns: [2,-5,4,-1,-6,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
