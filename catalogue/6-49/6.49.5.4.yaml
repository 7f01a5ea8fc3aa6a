format: 1
label: "6.49.5.4"
order: 6
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1], [-3,-1,1,5,2,3], [-3,5,1,-1,-3,2], [-2,1,3,-3,5,-1], [-1,-2,5,1,-3,-3], [-1,3,-2,3,1,-5]]
primitive: true
components: ["6.49.5.4"]
transpose: "6.49.5.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,-5,4,-2], columns: [-2,1,5,-6,-3,4]}]
transpose_witness: {rows: [3,-6,-5,-2,-1,4], columns: [-5,-4,1,6,-3,-2], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1], [-3,2,-1,5,-1,3], [-3,-1,5,-1,3,2], [-2,5,-1,-1,3,-3], [-1,-1,3,3,-2,-5], [-1,3,2,-3,-5,1]]
  witness: {rows: [-2,4,-6,1,-5,3], columns: [4,-1,6,5,-2,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-5,-3,-2,-1,-1], [-5,1,2,-1,3,3], [-3,2,-1,3,-5,1], [-2,-1,3,3,1,-5], [-1,3,-5,1,3,-2], [-1,3,1,-5,-2,-3]]
  witness: {rows: [1,-5,-4,6,-3,-2], columns: [3,1,2,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
