format: 1
label: "6.49.6.1"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-3,-2,0,0,0], [-2,0,6,-2,-2,-1], [-2,4,0,-3,4,2], [-2,4,0,4,-3,2], [-1,2,0,2,2,-6], [0,-2,3,4,4,2]]
primitive: true
components: ["6.49.6.1"]
transpose: "6.49.6.1"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,2,4,3,5,6], columns: [1,2,3,5,4,6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [3,-1,-4,-5,-6,-2], columns: [-2,-6,1,-3,-4,-5], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0], [-2,-3,4,4,2,0], [-2,4,-3,4,2,0], [-2,4,4,-2,0,-3], [-1,2,2,0,-2,6], [0,0,0,-3,6,2]]
  witness: {rows: [-5,3,4,6,-2,1], columns: [-6,4,5,2,-1,-3]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,5,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-2,-2,-2,-1,0], [-2,-2,4,4,0,-3], [-2,4,4,-3,2,0], [-2,4,-3,4,2,0], [-1,0,2,2,-2,6], [0,-3,0,0,6,2]]
  witness: {rows: [-5,6,3,4,-2,1], columns: [-6,2,5,4,-1,-3]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-3,-2,-2,0], [-4,2,4,-2,0,-3], [-3,4,-4,2,2,0], [-2,-2,2,6,-1,0], [-2,0,2,-1,2,6], [0,-3,0,0,6,-2]]
  witness: {rows: [3,6,-4,5,-2,-1], columns: [-5,-2,4,-6,1,-3]}
  saut_order: "4"
  saut_generators: [[3,-2,1,-4,-5,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-6,-3,0,0,0], [-6,2,0,-2,-2,-1], [-3,0,2,4,4,2], [0,-2,4,3,-4,-2], [0,-2,4,-4,3,-2], [0,-1,2,-2,-2,6]]
  witness: {rows: [1,-2,-6,3,4,5], columns: [3,1,2,-4,-5,-6]}
  saut_order: "4"
  saut_generators: [[1,2,3,5,4,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
