format: 1
label: "6.29.4.4"
order: 6
weight: 29
max_entry: 4
representative: [[-4,-2,-2,-2,-1,0], [-2,-2,2,3,2,-2], [-2,2,3,-2,2,2], [-2,4,-2,2,0,-1], [-1,0,2,2,-4,2], [0,-1,-2,2,2,4]]
primitive: true
components: ["6.29.4.4"]
transpose: "6.29.4.4"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-2,-3,-6,1,-4], columns: [5,-6,-3,-4,1,-2]}, {rows: [4,3,-2,-1,-6,5], columns: [-2,1,-4,3,6,-5]}]
transpose_witness: {rows: [1,3,4,2,5,6], columns: [1,4,2,3,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-2,-1,0], [-2,-2,2,3,2,-2], [-2,2,4,-2,0,1], [-2,3,-2,2,2,2], [-1,2,0,2,-4,-2], [0,-2,1,2,-2,4]]
  witness: {rows: [1,3,4,2,5,-6], columns: [1,4,2,3,5,-6]}
  saut_order: "4"
  saut_generators: [[5,-2,6,-4,1,3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-2,-2,-2,-2,-2], [-2,-2,-1,0,2,4], [-2,-1,2,4,-2,0], [-2,0,4,-2,2,-1], [-2,2,-2,2,3,-2], [-2,4,0,-1,-2,2]]
  witness: {rows: [-3,1,6,-5,-2,4], columns: [3,2,5,6,-4,-1]}
  saut_order: "4"
  saut_generators: [[1,4,6,2,5,3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-2,-2,-2,-2,-2], [-2,0,-2,-1,2,4], [-2,-2,0,4,2,-1], [-2,-1,4,0,-2,2], [-2,2,2,-2,3,-2], [-2,4,-1,2,-2,0]]
  witness: {rows: [-3,1,-5,4,-2,6], columns: [3,6,2,5,-4,-1]}
  saut_order: "4"
  saut_generators: [[1,3,2,6,5,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-3,-2,-2,-2,-2], [-3,2,-2,-2,2,2], [-2,-2,-1,4,0,2], [-2,-2,4,-1,2,0], [-2,2,0,2,1,-4], [-2,2,2,0,-4,1]]
  witness: {rows: [-2,-3,1,-5,4,6], columns: [3,4,5,-1,-6,-2]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
