format: 1
label: "6.40.6.8"
order: 6
weight: 40
max_entry: 6
representative: [[-6,-1,-1,-1,-1,0], [-1,-2,1,3,4,-3], [-1,1,4,-2,3,3], [-1,3,-2,4,1,3], [-1,4,3,1,-2,-3], [0,-3,3,3,-3,2]]
primitive: true
components: ["6.40.6.8"]
transpose: "6.40.6.8"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [1,3,5,2,4,-6], columns: [1,4,2,5,3,-6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,-1,-1,-1,0], [-1,-2,1,3,4,-3], [-1,1,4,-2,3,3], [-1,3,-2,4,1,3], [-1,4,3,1,-2,-3], [0,-3,3,3,-3,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,5,4,3,2,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-6,-1,-1,-1,-1,0], [-1,1,-2,3,4,-3], [-1,-2,3,4,1,3], [-1,3,4,1,-2,-3], [-1,4,1,-2,3,3], [0,-3,3,-3,3,-2]]
  witness: {rows: [1,2,4,5,3,-6], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,4,5,2,3,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-3,-3,-2,-1,-1], [-3,-2,3,3,0,3], [-3,3,2,1,-1,-4], [-2,3,1,-4,1,3], [-1,0,-1,1,6,-1], [-1,3,-4,3,-1,2]]
  witness: {rows: [2,-6,3,-5,-1,4], columns: [-5,6,-4,2,1,-3]}
  saut_order: "4"
  saut_generators: [[4,-2,-6,1,-5,-3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-3,-2,-1,-1], [-4,-1,3,3,-1,2], [-3,3,2,-3,0,-3], [-2,3,-3,-1,1,4], [-1,-1,0,1,6,-1], [-1,2,-3,4,-1,-3]]
  witness: {rows: [2,4,6,-3,-1,5], columns: [-4,-5,6,2,1,-3]}
  saut_order: "4"
  saut_generators: [[6,-4,3,-2,5,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
