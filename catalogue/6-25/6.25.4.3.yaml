format: 1
label: "6.25.4.3"
order: 6
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0], [-2,0,2,4,-1,0], [-2,3,2,-2,0,-2], [-1,2,0,0,2,4], [0,-2,2,0,4,-1], [0,-2,3,-2,-2,2]]
primitive: true
components: ["6.25.4.3"]
transpose: "6.25.4.3"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,4,-6,-2,-1,3], columns: [-5,-3,2,6,1,-4]}]
transpose_witness: {rows: [4,-1,3,-5,-6,2], columns: [-2,6,3,1,-4,-5], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-2,-2,-2,0], [-2,-1,0,0,4,-2], [-2,0,0,2,1,4], [-2,0,2,3,-2,-2], [-2,4,1,-2,0,0], [0,-2,4,-2,0,1]]
  witness: {rows: [6,2,-1,3,5,-4], columns: [-3,5,-6,2,4,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-4,-2,-1,0,0], [-4,1,2,0,-2,0], [-2,2,-2,0,3,-2], [-1,0,0,2,2,4], [0,-2,3,2,2,-2], [0,0,-2,4,-2,-1]]
  witness: {rows: [2,1,3,4,-6,5], columns: [1,-4,-3,5,2,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
