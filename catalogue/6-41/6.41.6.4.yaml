format: 1
label: "6.41.6.4"
order: 6
weight: 41
max_entry: 6
representative: [[-6,-1,-1,-1,-1,-1], [-1,-2,-1,1,3,5], [-1,-1,5,3,-2,1], [-1,1,3,-1,5,-2], [-1,3,-2,5,1,-1], [-1,5,1,-2,-1,3]]
primitive: true
components: ["6.41.6.4"]
transpose: "6.41.6.4"
cardinality: "212336640"
automorphism_group:
  order: "10"
  id: "10.2"
  structure: "C10"
  generators: [{rows: [1,3,6,5,2,4], columns: [1,5,2,6,4,3]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,-1,-1,-1,-1], [-1,-2,-1,1,3,5], [-1,-1,5,3,-2,1], [-1,1,3,-1,5,-2], [-1,3,-2,5,1,-1], [-1,5,1,-2,-1,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-5,-3,-2,-1,-1,-1], [-3,1,5,-1,1,2], [-2,5,-1,1,-3,-1], [-1,-1,1,6,1,-1], [-1,1,-3,1,2,5], [-1,2,-1,-1,5,-3]]
  witness: {rows: [2,6,-4,-1,-5,3], columns: [-6,-5,2,1,3,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
