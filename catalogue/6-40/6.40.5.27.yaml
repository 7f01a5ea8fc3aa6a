format: 1
label: "6.40.5.27"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,5,0,-1,1,-2], [-2,0,4,4,-2,0], [-1,-1,4,-3,3,2], [-1,1,-2,3,3,4], [0,-2,0,2,4,-4]]
primitive: true
components: ["6.40.5.27"]
transpose: "6.40.5.27"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,-6,5,-4,3], columns: [-2,1,6,-5,4,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,0], [-3,5,0,-1,1,-2], [-2,0,4,4,-2,0], [-1,-1,4,-3,3,2], [-1,1,-2,3,3,4], [0,-2,0,2,4,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-5,-2,-1,-1,0], [-5,3,0,-1,1,-2], [-2,0,0,4,2,4], [-1,-1,4,3,-3,-2], [-1,1,2,-3,-3,4], [0,-2,4,-2,4,0]]
  witness: {rows: [1,-2,6,4,-5,3], columns: [2,1,3,5,4,-6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
