format: 1
label: "6.32.5.1"
order: 6
weight: 32
max_entry: 5
representative: [[-5,-2,-1,-1,-1,0], [-2,1,1,3,4,-1], [-1,1,4,2,-3,1], [-1,3,2,-4,1,-1], [-1,4,-3,1,-1,2], [0,-1,1,-1,2,5]]
primitive: true
components: ["6.32.5.1"]
transpose: "6.32.5.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,5,-4,3,-2,-1], columns: [-6,-5,4,-3,2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-1,-1,-1,0], [-2,1,1,3,4,-1], [-1,1,4,2,-3,1], [-1,3,2,-4,1,-1], [-1,4,-3,1,-1,2], [0,-1,1,-1,2,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-3,-2,-1,-1,-1], [-3,2,1,-1,1,4], [-2,1,0,5,1,-1], [-1,-1,5,0,-2,-1], [-1,1,1,-2,4,-3], [-1,4,-1,-1,-3,-2]]
  witness: {rows: [2,-3,6,-1,-5,4], columns: [-5,-4,1,6,-2,-3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
