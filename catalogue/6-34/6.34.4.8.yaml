format: 1
label: "6.34.4.8"
order: 6
weight: 34
max_entry: 4
representative: [[-4,-3,-2,-2,-1,0], [-3,0,1,4,2,-2], [-2,1,4,0,-3,2], [-2,4,0,-3,2,-1], [-1,2,-3,2,0,4], [0,-2,2,-1,4,3]]
primitive: true
components: ["6.34.4.8"]
transpose: "6.34.4.8"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-5,-1,6,2,-4], columns: [-3,5,1,-6,-2,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-2,-1,0], [-3,0,1,4,2,-2], [-2,1,4,0,-3,2], [-2,4,0,-3,2,-1], [-1,2,-3,2,0,4], [0,-2,2,-1,4,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-2,-4,-3,-2,-1,0], [-4,1,0,3,-2,-2], [-3,0,2,-2,4,-1], [-2,3,-2,-1,0,4], [-1,-2,4,0,-2,3], [0,-2,-1,4,3,2]]
  witness: {rows: [-5,-4,1,6,-3,2], columns: [2,6,-3,4,-1,5]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
