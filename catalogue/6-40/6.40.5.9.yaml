format: 1
label: "6.40.5.9"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,2,1,3,4,-1], [-2,1,5,0,-3,1], [-1,3,0,-5,1,-2], [-1,4,-3,1,-2,3], [0,-1,1,-2,3,5]]
primitive: true
components: ["6.40.5.9"]
transpose: "6.40.5.9"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-2,6,1,-5,3], columns: [4,-2,6,1,-5,3]}, {rows: [3,-5,-1,6,2,-4], columns: [-3,5,1,-6,-2,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,0], [-3,2,1,3,4,-1], [-2,1,5,0,-3,1], [-1,3,0,-5,1,-2], [-1,4,-3,1,-2,3], [0,-1,1,-2,3,5]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[4,-2,6,1,-5,3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-3,-3,-2,-1,-1], [-3,0,2,1,-1,5], [-3,2,0,1,5,-1], [-2,1,1,4,-3,-3], [-1,-1,5,-3,0,-2], [-1,5,-1,-3,-2,0]]
  witness: {rows: [-5,1,-4,-2,-3,6], columns: [2,6,-3,-5,4,-1]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-3,-3,-2,-1,-1], [-3,2,0,1,-1,5], [-3,0,2,1,5,-1], [-2,1,1,4,-3,-3], [-1,-1,5,-3,-2,0], [-1,5,-1,-3,0,-2]]
  witness: {rows: [-5,1,-4,-2,6,-3], columns: [2,-3,6,-5,4,-1]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-3,-3,-1,-1], [-4,2,-1,-1,3,3], [-3,-1,-1,5,-2,0], [-3,-1,5,-1,0,-2], [-1,3,-2,0,1,-5], [-1,3,0,-2,-5,1]]
  witness: {rows: [-2,-5,1,-4,6,-3], columns: [2,5,4,-1,3,-6]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
