format: 1
label: "6.37.4.1"
order: 6
weight: 37
max_entry: 4
representative: [[-4,-4,-2,-1,0,0], [-4,2,3,2,-2,0], [-2,3,-2,0,4,-2], [-1,2,0,-4,0,4], [0,-2,4,0,4,1], [0,0,-2,4,1,4]]
primitive: true
components: ["6.37.4.1"]
transpose: "6.37.4.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,3,-2,6,-1,-4], columns: [-5,-3,2,-6,1,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-2,-1,0,0], [-4,2,3,2,-2,0], [-2,3,-2,0,4,-2], [-1,2,0,-4,0,4], [0,-2,4,0,4,1], [0,0,-2,4,1,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-4,-2,-1,0,0], [-4,4,0,0,-2,-1], [-2,0,3,2,2,4], [-1,0,2,0,4,-4], [0,-2,2,4,-3,-2], [0,-1,4,-4,-2,0]]
  witness: {rows: [6,-4,2,-1,-3,5], columns: [-4,-6,3,-5,2,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
