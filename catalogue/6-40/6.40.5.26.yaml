format: 1
label: "6.40.5.26"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,5,0,-1,1,-2], [-2,0,4,0,2,4], [-1,-1,0,5,3,-2], [-1,1,2,3,-5,0], [0,-2,4,-2,0,-4]]
primitive: true
components: ["6.40.5.26"]
transpose: "6.40.5.26"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,5,-6,-1,-2,3], columns: [-4,-5,6,1,2,-3]}, {rows: [2,-1,-6,5,-4,3], columns: [-2,1,6,-5,4,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-3,-2,-1,-1,0], [-3,5,0,-1,1,-2], [-2,0,4,0,2,4], [-1,-1,0,5,3,-2], [-1,1,2,3,-5,0], [0,-2,4,-2,0,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[5,-4,-3,-2,1,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-2,-2,0,0], [-4,4,0,0,-2,-2], [-2,0,-1,5,1,3], [-2,0,5,-1,3,1], [0,-2,1,3,1,-5], [0,-2,3,1,-5,1]]
  witness: {rows: [-3,-6,1,-5,2,4], columns: [3,6,5,-1,-4,-2]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-2,-2,0,0], [-4,4,0,0,-2,-2], [-2,0,1,3,-1,5], [-2,0,3,1,5,-1], [0,-2,-1,5,-1,-3], [0,-2,5,-1,-3,-1]]
  witness: {rows: [-6,-3,1,-5,-2,-4], columns: [3,-6,-4,-2,5,-1]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-2,-2,0,0], [-4,4,0,0,-2,-2], [-2,0,3,1,-1,5], [-2,0,1,3,5,-1], [0,-2,-1,5,-3,-1], [0,-2,5,-1,-1,-3]]
  witness: {rows: [-6,-3,1,-5,-4,-2], columns: [3,-6,-2,-4,5,-1]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
