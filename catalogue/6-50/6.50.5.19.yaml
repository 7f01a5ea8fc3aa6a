format: 1
label: "6.50.5.19"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,2,3,4,-2,-1], [-2,3,-2,-1,4,-4], [-2,4,-1,-2,0,5], [-1,-2,4,0,5,2], [0,-1,-4,5,2,2]]
primitive: true
components: ["6.50.5.19"]
transpose: "6.50.5.19"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,3,-2,6,-1,-4], columns: [-5,-3,2,-6,1,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,-1,0], [-4,2,3,4,-2,-1], [-2,3,-2,-1,4,-4], [-2,4,-1,-2,0,5], [-1,-2,4,0,5,2], [0,-1,-4,5,2,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-4,-2,-2,-1,0], [-4,3,1,2,2,-4], [-2,1,5,0,-4,2], [-2,2,0,-1,4,5], [-1,2,-4,4,-3,2], [0,-4,2,5,2,1]]
  witness: {rows: [6,2,-4,-1,-3,-5], columns: [-4,3,-6,-5,2,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
