format: 1
label: "6.41.4.2"
order: 6
weight: 41
max_entry: 4
representative: [[-4,-4,-2,-2,-1,0], [-4,1,2,4,0,-2], [-2,2,3,-2,-2,4], [-2,4,-2,-3,2,-2], [-1,0,-2,2,4,4], [0,-2,4,-2,4,-1]]
primitive: true
components: ["6.41.4.2"]
transpose: "6.41.4.2"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,6,4,-3,-1,-2], columns: [-5,-6,-4,3,1,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-2,-2,-1,0], [-4,1,2,4,0,-2], [-2,2,3,-2,-2,4], [-2,4,-2,-3,2,-2], [-1,0,-2,2,4,4], [0,-2,4,-2,4,-1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-4,-4,-2,-1,0], [-4,-2,2,3,2,-2], [-4,2,1,-2,0,4], [-2,3,-2,2,-4,-2], [-1,2,0,-4,2,-4], [0,-2,4,-2,-4,-1]]
  witness: {rows: [2,-3,-5,4,6,-1], columns: [6,-4,1,-3,-2,-5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
