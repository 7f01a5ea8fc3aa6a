format: 1
label: "6.40.6.5"
order: 6
weight: 40
max_entry: 6
representative: [[-6,-1,-1,-1,-1,0], [-1,-3,2,3,4,-1], [-1,2,3,0,1,5], [-1,3,0,5,-2,-1], [-1,4,1,-2,3,-3], [0,-1,5,-1,-3,-2]]
primitive: true
components: ["6.40.6.5"]
transpose: "6.40.6.5"
cardinality: "1061683200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,-1,-1,-1,0], [-1,-3,2,3,4,-1], [-1,2,3,0,1,5], [-1,3,0,5,-2,-1], [-1,4,1,-2,3,-3], [0,-1,5,-1,-3,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-3,-2,-1,-1,0], [-3,3,4,-1,-1,-2], [-2,4,-3,1,3,1], [-1,-1,1,6,0,-1], [-1,-1,3,0,2,5], [0,-2,1,-1,5,-3]]
  witness: {rows: [-4,-2,5,1,6,-3], columns: [4,2,-5,-1,-6,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
