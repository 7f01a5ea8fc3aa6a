format: 1
label: "6.49.6.3"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-3,-1,-1,-1,-1], [-3,2,3,3,3,3], [-1,3,-6,1,1,1], [-1,3,1,-5,-2,3], [-1,3,1,-2,3,-5], [-1,3,1,3,-5,-2]]
primitive: true
components: ["6.49.6.3"]
transpose: "6.49.6.3"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.5"
  structure: "C6 x C2"
  generators: [{rows: [1,2,3,5,6,4], columns: [1,2,3,6,4,5]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [-3,2,-1,4,5,6], columns: [-3,2,-1,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-1,-1,-1,-1], [-3,2,3,3,3,3], [-1,3,-6,1,1,1], [-1,3,1,-5,-2,3], [-1,3,1,-2,3,-5], [-1,3,1,3,-5,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [-3,2,-1,4,5,6]]
  cardinality: "11520"
- representative: [[-5,-3,-3,-2,-1,-1], [-3,-2,3,5,1,1], [-3,3,2,-3,3,3], [-2,5,-3,3,-1,-1], [-1,1,3,-1,1,-6], [-1,1,3,-1,-6,1]]
  witness: {rows: [4,-6,-2,5,-3,1], columns: [4,-6,-2,5,1,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "11520"
- representative: [[-3,-5,-3,-2,-1,-1], [-5,2,3,-3,1,1], [-3,3,-2,3,-3,-3], [-2,-3,3,5,1,1], [-1,1,-3,1,-1,6], [-1,1,-3,1,6,-1]]
  witness: {rows: [4,-5,2,-6,3,-1], columns: [-6,4,-2,5,1,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "11520"
- representative: [[-3,-5,-3,-2,-1,-1], [-5,2,3,-3,1,1], [-3,3,-2,3,-3,-3], [-2,-3,3,5,1,1], [-1,1,-3,1,6,-1], [-1,1,-3,1,-1,6]]
  witness: {rows: [4,-5,2,-6,-1,3], columns: [-6,4,-2,5,1,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "11520"
antisymmetric_subclasses: []
