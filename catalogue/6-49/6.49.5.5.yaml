format: 1
label: "6.49.5.5"
order: 6
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1], [-3,-1,3,1,2,5], [-3,3,-1,5,1,-2], [-2,5,1,-3,-3,1], [-1,-2,5,1,-3,-3], [-1,1,2,-3,5,-3]]
primitive: true
components: ["6.49.5.5"]
transpose: "6.49.5.5"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,-4,-5,2,3,-1], columns: [-5,6,4,-3,1,-2]}]
transpose_witness: {rows: [1,3,2,4,6,5], columns: [1,3,2,4,6,5], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-3,-2,-1,-1], [-3,3,-1,1,2,5], [-3,-1,3,5,1,-2], [-2,1,5,-3,-3,1], [-1,2,1,-3,5,-3], [-1,5,-2,1,-3,-3]]
  witness: {rows: [1,2,3,4,6,5], columns: [1,3,2,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-5,-3,-3,-1,-1], [-5,1,-1,3,-3,2], [-3,-1,2,-1,5,3], [-3,3,-1,-1,2,-5], [-1,-3,5,2,-1,-3], [-1,2,3,-5,-3,1]]
  witness: {rows: [-3,2,-5,-6,4,-1], columns: [-6,4,2,-1,-3,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
