format: 1
label: "6.40.5.12"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,2,3,0,3,-3], [-2,3,1,3,-4,1], [-1,0,3,-2,1,5], [-1,3,-4,1,3,2], [0,-3,1,5,2,1]]
primitive: true
components: ["6.40.5.12"]
transpose: "6.40.5.12"
cardinality: "1061683200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,0], [-3,2,3,0,3,-3], [-2,3,1,3,-4,1], [-1,0,3,-2,1,5], [-1,3,-4,1,3,2], [0,-3,1,5,2,1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-4,-3,-2,-1,-1], [-4,-1,3,1,2,3], [-3,3,-2,3,-3,0], [-2,1,3,-1,0,-5], [-1,2,-3,0,5,-1], [-1,3,0,-5,-1,2]]
  witness: {rows: [5,-3,2,6,-1,4], columns: [-5,3,-2,-6,1,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
