format: 1
label: "6.34.4.3"
order: 6
weight: 34
max_entry: 4
representative: [[-4,-4,-1,-1,0,0], [-3,2,0,4,-2,-1], [-2,1,4,0,3,2], [-2,3,0,-4,-1,-2], [-1,2,-4,0,2,3], [0,0,-1,1,4,-4]]
primitive: true
components: ["6.34.4.3"]
transpose: "6.34.4.3"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [-1,4,5,2,3,-6], columns: [-2,-1,-3,-4,6,5]}, {rows: [6,3,-2,5,-4,-1], columns: [-5,6,-4,3,1,-2]}]
transpose_witness: {rows: [3,5,-1,6,2,4], columns: [-3,5,1,6,2,4], transpose: true}
symmetric_subclasses:
- representative: [[-3,-4,-2,-2,-1,0], [-4,1,0,4,0,-1], [-2,0,3,-1,2,4], [-2,4,-1,-3,-2,0], [-1,0,2,-2,3,-4], [0,-1,4,0,-4,-1]]
  witness: {rows: [2,1,3,4,5,6], columns: [1,-4,5,-2,6,3]}
  saut_order: "4"
  saut_generators: [[4,-2,5,1,3,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-3,-2,-1,0], [-4,-1,4,0,0,-1], [-3,4,-2,-1,-2,0], [-2,0,-1,2,3,4], [-1,0,-2,3,2,-4], [0,-1,0,4,-4,1]]
  witness: {rows: [2,-1,4,5,3,6], columns: [-2,-4,1,5,6,-3]}
  saut_order: "4"
  saut_generators: [[3,-2,1,5,4,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-3,-2,-1,0], [-4,1,0,0,4,-1], [-3,0,2,1,-2,4], [-2,0,1,2,-3,-4], [-1,4,-2,-3,-2,0], [0,-1,4,-4,0,-1]]
  witness: {rows: [2,-6,-3,-5,4,-1], columns: [5,-4,1,-2,6,-3]}
  saut_order: "4"
  saut_generators: [[5,-2,4,3,1,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-1,-4,-4,-1,0,0], [-4,-1,2,0,-3,-2], [-4,2,-1,0,2,3], [-1,0,0,1,4,-4], [0,-3,2,4,1,2], [0,-2,3,-4,2,1]]
  witness: {rows: [6,2,-4,-1,-5,-3], columns: [-4,6,-5,3,1,-2]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
