format: 1
label: "6.41.6.2"
order: 6
weight: 41
max_entry: 6
representative: [[-6,-2,-1,0,0,0], [-2,5,2,-2,-2,0], [-1,2,2,4,4,0], [0,-2,4,-2,1,-4], [0,-2,4,1,-2,4], [0,0,0,-4,4,3]]
primitive: true
components: ["6.41.6.2"]
transpose: "6.41.6.2"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,3,5,4,-6], columns: [1,2,3,5,4,-6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-1,0,0,0], [-2,5,2,-2,-2,0], [-1,2,2,4,4,0], [0,-2,4,-2,1,-4], [0,-2,4,1,-2,4], [0,0,0,-4,4,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-2,-1,0,0,0], [-2,5,2,-2,-2,0], [-1,2,2,4,4,0], [0,-2,4,1,-2,-4], [0,-2,4,-2,1,4], [0,0,0,-4,4,-3]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,2,3,5,4,6]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,-2,0], [-2,-2,-1,4,4,0], [-2,-1,6,0,0,0], [-2,4,0,-1,2,-4], [-2,4,0,2,-1,4], [0,0,0,-4,4,3]]
  witness: {rows: [-2,-3,1,4,5,6], columns: [2,3,-1,-5,-4,6]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,-2,0], [-2,-2,-1,4,4,0], [-2,-1,6,0,0,0], [-2,4,0,2,-1,-4], [-2,4,0,-1,2,4], [0,0,0,-4,4,-3]]
  witness: {rows: [-2,-3,1,4,5,-6], columns: [2,3,-1,-4,-5,6]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
