format: 1
label: "6.26.4.5"
order: 6
weight: 26
max_entry: 4
representative: [[-4,-2,-2,-1,-1,0], [-2,-1,3,2,2,-2], [-2,3,1,-2,2,2], [-1,2,-2,4,0,1], [-1,2,2,0,-4,-1], [0,-2,2,1,-1,4]]
primitive: true
components: ["6.26.4.5"]
transpose: "6.26.4.5"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [5,-2,-3,6,1,4], columns: [5,-2,-3,6,1,4]}, {rows: [4,-3,2,-1,6,-5], columns: [-4,3,-2,1,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,-1,0], [-2,-1,3,2,2,-2], [-2,3,1,-2,2,2], [-1,2,-2,4,0,1], [-1,2,2,0,-4,-1], [0,-2,2,1,-1,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[5,-2,-3,6,1,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-2,-2,-2,-2,-1], [-2,-1,-1,0,4,2], [-2,-1,1,4,0,-2], [-2,0,4,-1,-1,2], [-2,4,0,-1,1,-2], [-1,2,-2,2,-2,3]]
  witness: {rows: [-2,1,-6,-5,4,-3], columns: [3,4,5,-6,-1,-2]}
  saut_order: "4"
  saut_generators: [[1,4,5,2,3,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-2,-2,-2,-2,-1], [-2,0,-1,-1,4,2], [-2,-1,0,4,-1,2], [-2,-1,4,0,1,-2], [-2,4,-1,1,0,-2], [-1,2,2,-2,-2,3]]
  witness: {rows: [-2,1,-5,4,-6,-3], columns: [3,-6,4,5,-1,-2]}
  saut_order: "4"
  saut_generators: [[1,3,2,5,4,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-1,-4,-2,-2,-1,0], [-4,-1,2,2,0,-1], [-2,2,-1,-3,2,-2], [-2,2,-3,1,-2,2], [-1,0,2,-2,1,4], [0,-1,-2,2,4,1]]
  witness: {rows: [1,5,-3,-2,6,4], columns: [5,1,3,2,4,6]}
  saut_order: "4"
  saut_generators: [[2,1,-3,-4,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
