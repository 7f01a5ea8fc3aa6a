format: 1
label: "6.34.5.2"
order: 6
weight: 34
max_entry: 5
representative: [[-5,-2,-2,-1,0,0], [-2,0,3,4,-2,-1], [-2,5,0,0,1,2], [-1,0,4,-3,2,-2], [0,-2,1,2,4,3], [0,-1,2,-2,-3,4]]
primitive: true
components: ["6.34.5.2"]
transpose: "6.34.5.2"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,5,1,6,-2,-4], columns: [2,-1,6,5,-4,-3]}]
transpose_witness: {rows: [1,3,2,4,-6,-5], columns: [1,3,2,4,-6,-5], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,0,0], [-2,3,0,4,-2,-1], [-2,0,5,0,1,2], [-1,4,0,-3,2,-2], [0,-2,1,2,3,-4], [0,-1,2,-2,-4,-3]]
  witness: {rows: [1,2,3,4,-6,-5], columns: [1,3,2,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-5,-2,-1,0,0], [-5,2,0,0,-2,-1], [-2,0,1,2,3,4], [-1,0,2,-2,4,-3], [0,-2,3,4,-1,-2], [0,-1,4,-3,-2,2]]
  witness: {rows: [3,1,2,4,-5,-6], columns: [1,-2,-6,-5,3,4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
