format: 1
label: "6.45.6.10"
order: 6
weight: 45
max_entry: 6
representative: [[-6,-2,-2,-1,0,0], [-2,1,4,2,-4,-2], [-2,4,1,2,2,4], [-1,2,2,-2,4,-4], [0,-4,2,4,3,0], [0,-2,4,-4,0,3]]
primitive: true
components: ["6.45.6.10"]
transpose: "6.45.6.10"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,3,2,4,-6,-5], columns: [1,3,2,4,-6,-5]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-1,0,0], [-2,1,4,2,-4,-2], [-2,4,1,2,2,4], [-1,2,2,-2,4,-4], [0,-4,2,4,3,0], [0,-2,4,-4,0,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-2,-2,-1,0,0], [-2,4,1,2,-4,-2], [-2,1,4,2,2,4], [-1,2,2,-2,4,-4], [0,-4,2,4,0,-3], [0,-2,4,-4,-3,0]]
  witness: {rows: [1,2,3,4,-6,-5], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-2,-2,-2,-1], [-4,0,0,3,4,2], [-2,0,6,0,-1,-2], [-2,3,0,0,-4,4], [-2,4,-1,-4,2,-2], [-1,2,-2,4,-2,-4]]
  witness: {rows: [2,6,-1,5,4,3], columns: [-3,5,1,6,-4,-2]}
  saut_order: "4"
  saut_generators: [[6,-4,3,-2,5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-2,0,0], [-4,-1,2,4,-2,-2], [-4,2,2,-2,1,4], [-2,4,-2,-1,2,-4], [0,-2,1,2,6,0], [0,-2,4,-4,0,-3]]
  witness: {rows: [-5,2,-4,-3,-1,-6], columns: [5,-2,4,3,1,6]}
  saut_order: "4"
  saut_generators: [[6,4,-3,2,-5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
