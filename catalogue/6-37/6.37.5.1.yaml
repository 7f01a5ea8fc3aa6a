format: 1
label: "6.37.5.1"
order: 6
weight: 37
max_entry: 5
representative: [[-5,-3,-1,-1,-1,0], [-3,3,0,3,3,-1], [-1,0,5,-1,1,3], [-1,3,-1,1,-4,3], [-1,3,1,-4,-1,-3], [0,-1,3,3,-3,-3]]
primitive: true
components: ["6.37.5.1"]
transpose: "6.37.5.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,5,-4,-2], columns: [-3,-6,1,-5,4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-1,-1,-1,0], [-3,3,0,3,3,-1], [-1,0,5,-1,1,3], [-1,3,-1,1,-4,3], [-1,3,1,-4,-1,-3], [0,-1,3,3,-3,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-3,-3,-1,-1,-1], [-3,-1,3,0,3,3], [-3,3,1,3,-3,0], [-1,0,3,-1,1,-5], [-1,3,-3,1,4,-1], [-1,3,0,-5,-1,1]]
  witness: {rows: [4,-2,6,1,5,-3], columns: [5,-6,-2,3,-4,1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
