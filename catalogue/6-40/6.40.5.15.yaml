format: 1
label: "6.40.5.15"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,3,2,1,1,-4], [-2,2,0,0,4,4], [-1,1,0,5,-3,2], [-1,1,4,-3,-3,2], [0,-4,4,2,2,0]]
primitive: true
components: ["6.40.5.15"]
transpose: "6.40.5.15"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,-6,1,-2,3], columns: [4,-5,6,-1,2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,0], [-3,3,2,1,1,-4], [-2,2,0,0,4,4], [-1,1,0,5,-3,2], [-1,1,4,-3,-3,2], [0,-4,4,2,2,0]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-4,-2,-2,0,0], [-4,1,3,3,-2,-1], [-2,3,-1,-1,0,5], [-2,3,-1,-1,4,-3], [0,-2,0,4,4,2], [0,-1,5,-3,2,1]]
  witness: {rows: [-3,2,-4,-5,-6,1], columns: [6,5,-1,2,-3,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
