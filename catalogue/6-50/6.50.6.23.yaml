format: 1
label: "6.50.6.23"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,-1,6,3,0,0], [-2,4,-2,4,-3,-1], [-2,4,2,-4,-1,3], [-1,2,-1,2,6,2], [-1,2,1,-2,2,-6]]
primitive: true
components: ["6.50.6.23"]
transpose: "6.50.6.23"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [2,-1,4,-3,6,-5], columns: [-3,-4,1,2,-6,5]}]
transpose_witness: {rows: [5,6,2,4,-1,-3], columns: [-5,3,-6,4,1,2], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-3,-2,-2,-1], [-4,4,-1,-2,2,3], [-3,-1,0,6,2,0], [-2,-2,6,-1,-1,2], [-2,2,2,-1,1,-6], [-1,3,0,2,-6,0]]
  witness: {rows: [3,4,-1,5,6,-2], columns: [-2,-4,5,1,3,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-4,-3,-2,-2,-1], [-4,4,1,-2,2,-3], [-3,1,0,6,-2,0], [-2,-2,6,-1,-1,2], [-2,2,-2,-1,1,6], [-1,-3,0,2,6,0]]
  witness: {rows: [3,-4,2,5,-6,-1], columns: [-4,-2,5,3,1,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
