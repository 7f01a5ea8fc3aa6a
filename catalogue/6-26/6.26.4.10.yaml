format: 1
label: "6.26.4.10"
order: 6
weight: 26
max_entry: 4
representative: [[-4,-2,-2,-1,-1,0], [-2,0,3,0,2,-3], [-2,4,0,-1,1,2], [-1,-1,0,4,2,2], [-1,1,2,2,-4,0], [0,-2,3,-2,0,3]]
primitive: true
components: ["6.26.4.10"]
transpose: "6.26.4.10"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-6,5,-1,-3,2], columns: [-4,-5,-6,1,2,3]}, {rows: [3,-6,-1,5,-4,2], columns: [-2,1,-6,-5,4,3]}]
transpose_witness: {rows: [1,3,2,4,5,-6], columns: [1,3,2,4,5,-6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,-1,0], [-2,3,0,0,2,-3], [-2,0,4,-1,1,2], [-1,0,-1,4,2,2], [-1,2,1,2,-4,0], [0,-3,2,2,0,-3]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[5,-2,-4,-3,1,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-3,-2,-2,0,0], [-3,3,0,0,-2,-2], [-2,0,-1,4,1,2], [-2,0,4,-1,2,1], [0,-2,1,2,1,-4], [0,-2,2,1,-4,1]]
  witness: {rows: [-2,-6,1,-5,3,4], columns: [3,-6,5,-1,-4,-2]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-3,-2,-2,0,0], [-3,3,0,0,-2,-2], [-2,0,1,2,-1,4], [-2,0,2,1,4,-1], [0,-2,-1,4,-1,-2], [0,-2,4,-1,-2,-1]]
  witness: {rows: [-6,-2,1,-5,-3,-4], columns: [3,6,-4,-2,5,-1]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-3,-2,-2,0,0], [-3,3,0,0,-2,-2], [-2,0,2,1,-1,4], [-2,0,1,2,4,-1], [0,-2,-1,4,-2,-1], [0,-2,4,-1,-1,-2]]
  witness: {rows: [-6,-2,1,-5,-4,-3], columns: [3,6,-2,-4,5,-1]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
