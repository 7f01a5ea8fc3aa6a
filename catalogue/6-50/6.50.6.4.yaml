format: 1
label: "6.50.6.4"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-3,2,5,2,-2,-2], [-2,5,-2,1,0,4], [-1,2,1,-2,6,-2], [0,-2,0,6,3,1], [0,-2,4,-2,1,5]]
primitive: true
components: ["6.50.6.4"]
transpose: "6.50.6.4"
cardinality: "1061683200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,-1,0,0], [-3,2,5,2,-2,-2], [-2,5,-2,1,0,4], [-1,2,1,-2,6,-2], [0,-2,0,6,3,1], [0,-2,4,-2,1,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-4,-2,-2,-1,0], [-4,2,1,5,0,-2], [-2,1,2,-2,6,1], [-2,5,-2,-2,-2,3], [-1,0,6,-2,-3,0], [0,-2,1,3,0,6]]
  witness: {rows: [-6,-3,4,2,-5,1], columns: [6,3,-4,-2,5,-1]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
