format: 1
label: "6.34.5.6"
order: 6
weight: 34
max_entry: 5
representative: [[-5,-2,-2,-1,0,0], [-2,1,2,4,-3,0], [-2,2,3,0,4,-1], [-1,4,0,-3,-2,2], [0,-3,4,-2,-1,2], [0,0,-1,2,2,5]]
primitive: true
components: ["6.34.5.6"]
transpose: "6.34.5.6"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [6,5,4,-3,-2,-1], columns: [-6,-5,-4,3,2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,0,0], [-2,1,2,4,-3,0], [-2,2,3,0,4,-1], [-1,4,0,-3,-2,2], [0,-3,4,-2,-1,2], [0,0,-1,2,2,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-4,-2,-2,-1,0], [-4,0,2,3,2,-1], [-2,2,0,-1,0,5], [-2,3,-1,0,-4,-2], [-1,2,0,-4,3,-2], [0,-1,5,-2,-2,0]]
  witness: {rows: [-2,3,6,-4,-5,1], columns: [-5,4,-1,3,2,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
