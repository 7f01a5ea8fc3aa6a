format: 1
label: "6.50.6.58"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-2,-2,2,2,3,5], [-2,2,1,3,4,-4], [-2,2,5,1,-4,0], [-1,3,-4,4,-2,2], [-1,5,0,-4,2,2]]
primitive: true
components: ["6.50.6.58"]
transpose: "6.50.6.58"
cardinality: "1061683200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,4,3,5,6], columns: [1,2,4,3,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,-1], [-2,-2,2,2,3,5], [-2,2,3,1,4,-4], [-2,2,1,5,-4,0], [-1,3,4,-4,-2,2], [-1,5,-4,0,2,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,4,3,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-4,-2,-2,-1,0], [-4,2,1,3,4,-2], [-2,1,6,-2,-2,1], [-2,3,-2,2,-2,5], [-1,4,-2,-2,-3,-4], [0,-2,1,5,-4,-2]]
  witness: {rows: [4,-5,-1,2,3,-6], columns: [-3,5,1,-2,-4,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
