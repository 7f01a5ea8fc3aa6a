format: 1
label: "6.40.5.14"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,3,0,3,3,-2], [-2,0,5,-1,1,3], [-1,3,-1,2,-4,3], [-1,3,1,-4,-2,-3], [0,-2,3,3,-3,-3]]
primitive: true
components: ["6.40.5.14"]
transpose: "6.40.5.14"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,5,-4,-2], columns: [-3,-6,1,-5,4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,0], [-3,3,0,3,3,-2], [-2,0,5,-1,1,3], [-1,3,-1,2,-4,3], [-1,3,1,-4,-2,-3], [0,-2,3,3,-3,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-3,-3,-2,-1,-1], [-3,-2,3,3,0,3], [-3,3,2,-3,3,0], [-2,3,-3,4,1,-1], [-1,0,3,1,-2,-5], [-1,3,0,-1,-5,2]]
  witness: {rows: [4,-2,6,5,1,-3], columns: [5,-6,-2,-4,3,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
