format: 1
label: "6.41.5.3"
order: 6
weight: 41
max_entry: 5
representative: [[-5,-3,-2,-1,-1,-1], [-3,3,1,-2,3,3], [-2,1,5,1,-3,-1], [-1,-2,1,5,3,1], [-1,3,-3,3,-3,2], [-1,3,-1,1,2,-5]]
primitive: true
components: ["6.41.5.3"]
transpose: "6.41.5.3"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,5,1,6,-2,-4], columns: [3,-5,-1,-6,2,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,-1], [-3,3,1,-2,3,3], [-2,1,5,1,-3,-1], [-1,-2,1,5,3,1], [-1,3,-3,3,-3,2], [-1,3,-1,1,2,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-3,-3,-3,-2,-1], [-3,-1,-1,2,5,-1], [-3,-1,2,1,-1,5], [-3,2,1,3,-3,-3], [-2,5,-1,-3,1,1], [-1,-1,5,-3,1,-2]]
  witness: {rows: [2,4,-3,-5,6,-1], columns: [-5,-6,1,-2,4,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
