format: 1
label: "6.37.5.5"
order: 6
weight: 37
max_entry: 5
representative: [[-5,-3,-1,-1,-1,0], [-3,4,1,1,1,-3], [-1,1,-3,1,4,3], [-1,1,1,4,-3,3], [-1,1,4,-3,1,3], [0,-3,3,3,3,-1]]
primitive: true
components: ["6.37.5.5"]
transpose: "6.37.5.5"
cardinality: "353894400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,2,4,5,3,6], columns: [1,2,5,3,4,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-1,-1,-1,0], [-3,4,1,1,1,-3], [-1,1,-3,1,4,3], [-1,1,1,4,-3,3], [-1,1,4,-3,1,3], [0,-3,3,3,3,-1]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-3,-3,-1,-1,-1], [-3,-1,3,1,1,4], [-3,3,1,0,3,-3], [-1,1,0,5,-3,-1], [-1,1,3,-3,-4,-1], [-1,4,-3,-1,-1,3]]
  witness: {rows: [3,-4,6,-1,2,5], columns: [-5,3,-6,1,-2,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
