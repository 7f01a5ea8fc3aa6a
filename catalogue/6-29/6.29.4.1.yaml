format: 1
label: "6.29.4.1"
order: 6
weight: 29
max_entry: 4
representative: [[-4,-3,-2,0,0,0], [-2,0,4,-2,-2,-1], [-2,2,1,0,2,4], [-2,4,-2,0,-1,-2], [-1,0,2,4,2,-2], [0,0,0,-3,4,-2]]
primitive: true
components: ["6.29.4.1"]
transpose: "6.29.4.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,3,-2,5,-4,-1], columns: [-5,4,6,-2,1,-3]}]
transpose_witness: {rows: [2,-6,-3,-1,-5,-4], columns: [-4,1,-3,-6,-5,-2], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-2,-1,0], [-2,-1,2,4,-2,0], [-2,2,1,0,2,-4], [-2,4,0,0,0,3], [-1,-2,2,0,4,2], [0,0,-4,3,2,0]]
  witness: {rows: [-3,4,5,6,2,-1], columns: [6,5,-1,2,3,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-4,-2,0,0,0], [-4,2,2,-2,-1,0], [-2,2,-1,4,2,0], [0,-2,4,1,2,-2], [0,-1,2,2,-2,4], [0,0,0,-2,4,3]]
  witness: {rows: [-1,4,3,-2,-5,6], columns: [-2,-1,-3,6,5,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
