format: 1
label: "6.49.6.4"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1], [-3,3,1,1,2,5], [-1,1,-2,5,3,-3], [-1,1,5,-2,3,-3], [-1,2,3,3,-5,-1], [-1,5,-3,-3,-1,-2]]
primitive: true
components: ["6.49.6.4"]
transpose: "6.49.6.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,5,6], columns: [1,2,4,3,5,6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-1,-1,-1,-1], [-3,3,1,1,2,5], [-1,1,-2,5,3,-3], [-1,1,5,-2,3,-3], [-1,2,3,3,-5,-1], [-1,5,-3,-3,-1,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-3,-1,-1,-1,-1], [-3,3,1,1,2,5], [-1,1,5,-2,3,-3], [-1,1,-2,5,3,-3], [-1,2,3,3,-5,-1], [-1,5,-3,-3,-1,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,4,3,5,6]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-3,-3,-2,-1,-1], [-3,2,-1,3,1,5], [-3,-1,5,3,-1,-2], [-2,3,3,-5,1,1], [-1,1,-1,1,6,-3], [-1,5,-2,1,-3,-3]]
  witness: {rows: [3,-6,5,-4,-1,2], columns: [-4,6,-5,3,1,-2]}
  saut_order: "4"
  saut_generators: [[4,-2,-3,1,-5,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-5,-3,-2,-1,-1], [-5,2,-1,1,3,3], [-3,-1,6,-1,-1,-1], [-2,1,-1,5,-3,-3], [-1,3,-1,-3,2,-5], [-1,3,-1,-3,-5,2]]
  witness: {rows: [2,6,-1,5,3,4], columns: [-2,-6,1,-5,-3,-4]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
