format: 1
label: "6.36.5.1"
order: 6
weight: 36
max_entry: 5
representative: [[-5,-3,-1,-1,0,0], [-3,3,3,3,0,0], [-1,3,-4,0,-3,-1], [-1,3,0,-4,3,1], [0,0,-3,3,3,3], [0,0,-1,1,3,-5]]
primitive: true
components: ["6.36.5.1"]
transpose: "6.36.5.1"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.3"
  structure: "D8"
  generators: [{rows: [1,2,4,3,-5,-6], columns: [1,2,4,3,-5,-6]}, {rows: [-6,5,-3,4,2,-1], columns: [-6,5,-3,4,2,-1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-1,-1,0,0], [-3,3,3,3,0,0], [-1,3,-4,0,-3,-1], [-1,3,0,-4,3,1], [0,0,-3,3,3,3], [0,0,-1,1,3,-5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,-5,-6], [-6,5,-3,4,2,-1]]
  cardinality: "5760"
- representative: [[-5,-3,-1,-1,0,0], [-3,3,3,3,0,0], [-1,3,0,-4,-3,-1], [-1,3,-4,0,3,1], [0,0,-3,3,-3,-3], [0,0,-1,1,-3,5]]
  witness: {rows: [1,2,3,4,-5,-6], columns: [1,2,4,3,5,6]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,-5,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-3,-3,-1,-1,0], [-3,0,3,0,3,-3], [-3,3,0,3,0,3], [-1,0,3,0,-5,-1], [-1,3,0,-5,0,1], [0,-3,3,-1,1,4]]
  witness: {rows: [3,5,-2,6,1,4], columns: [3,-2,5,1,6,-4]}
  saut_order: "4"
  saut_generators: [[-1,-3,-2,-5,-4,6], [1,3,2,5,4,-6]]
  cardinality: "11520"
- representative: [[-3,-3,-3,-3,0,0], [-3,4,-1,0,-3,-1], [-3,-1,5,-1,0,0], [-3,0,-1,4,3,1], [0,-3,0,3,-3,-3], [0,-1,0,1,-3,5]]
  witness: {rows: [2,3,-1,4,-5,-6], columns: [-2,-3,1,-4,5,6]}
  saut_order: "8"
  saut_generators: [[1,4,3,2,-5,-6], [-5,-2,-6,4,-1,-3]]
  cardinality: "5760"
antisymmetric_subclasses:
- representative: [[0,-5,-3,-1,-1,0], [5,0,0,-1,1,-3], [3,0,0,3,-3,3], [1,1,-3,0,4,3], [1,-1,3,-4,0,3], [0,3,-3,-3,-3,0]]
  witness: {rows: [-6,1,2,3,4,-5], columns: [-1,-6,5,4,-3,2]}
  saut_order: "4"
  saut_generators: [[-2,1,-6,5,-4,3]]
  cardinality: "11520"
