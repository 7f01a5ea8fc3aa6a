format: 1
label: "6.32.4.2"
order: 6
weight: 32
max_entry: 4
representative: [[-4,-3,-2,-1,-1,-1], [-3,0,3,1,2,3], [-2,3,0,3,-3,-1], [-1,1,3,-2,1,-4], [-1,2,-3,1,4,-1], [-1,3,-1,-4,-1,2]]
primitive: true
components: ["6.32.4.2"]
transpose: "6.32.4.2"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-5,3,-2,6,1,-4], columns: [5,-3,2,-6,-1,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-2,-1,-1,-1], [-3,0,3,1,2,3], [-2,3,0,3,-3,-1], [-1,1,3,-2,1,-4], [-1,2,-3,1,4,-1], [-1,3,-1,-4,-1,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-4,-3,-2,-1,-1,-1], [-3,3,-1,0,2,3], [-2,-1,4,3,-1,1], [-1,0,3,-3,3,-2], [-1,2,-1,3,1,-4], [-1,3,1,-2,-4,-1]]
  witness: {rows: [-4,2,6,-3,-1,-5], columns: [-6,3,-4,2,5,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
