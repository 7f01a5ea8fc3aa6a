format: 1
label: "6.45.6.13"
order: 6
weight: 45
max_entry: 6
representative: [[-6,-3,0,0,0,0], [-3,6,0,0,0,0], [0,0,-6,-3,0,0], [0,0,-2,4,-5,0], [0,0,-2,4,4,-3], [0,0,-1,2,2,6]]
primitive: false
components: ["2.45.6.1", "4.45.6.1"]
transpose: "6.45.6.13"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,2,-3,-4,-5,-6], columns: [1,2,-3,-4,-5,-6]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,6,5,4,-3], columns: [1,2,-6,5,4,3], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,0,0,0,0], [-3,6,0,0,0,0], [0,0,-5,-4,-2,0], [0,0,-4,4,2,-3], [0,0,-2,2,1,6], [0,0,0,-3,6,0]]
  witness: {rows: [1,2,-4,5,6,3], columns: [1,2,-5,4,-3,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-3,0,0,0,0], [-3,6,0,0,0,0], [0,0,-4,-4,-3,-2], [0,0,-4,5,0,-2], [0,0,-3,0,0,6], [0,0,-2,-2,6,-1]]
  witness: {rows: [1,2,5,4,-3,6], columns: [1,2,-4,-5,6,3]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-4,-2,0,0,0], [-4,4,2,-3,0,0], [-2,2,1,6,0,0], [0,-3,6,0,0,0], [0,0,0,0,-3,-6], [0,0,0,0,-6,3]]
  witness: {rows: [-4,5,6,3,1,-2], columns: [-5,4,-3,6,2,1]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,-5,-6], [-1,-2,-3,-4,5,6]]
  cardinality: "11520"
- representative: [[-4,-4,-3,-2,0,0], [-4,5,0,-2,0,0], [-3,0,0,6,0,0], [-2,-2,6,-1,0,0], [0,0,0,0,-3,-6], [0,0,0,0,-6,3]]
  witness: {rows: [5,4,-3,6,1,-2], columns: [-4,-5,6,3,2,1]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,5,6], [1,2,3,4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
