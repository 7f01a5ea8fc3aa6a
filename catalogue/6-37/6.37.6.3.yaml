format: 1
label: "6.37.6.3"
order: 6
weight: 37
max_entry: 6
representative: [[-6,-1,0,0,0,0], [-1,6,0,0,0,0], [0,0,-4,-4,-2,-1], [0,0,-4,4,-1,2], [0,0,-2,1,4,-4], [0,0,-1,-2,4,4]]
primitive: false
components: ["2.37.6.1", "4.37.4.1"]
transpose: "6.37.6.3"
cardinality: "66355200"
automorphism_group:
  order: "32"
  id: "32.26"
  structure: "C4 x Q8"
  generators: [{rows: [1,2,5,6,-3,-4], columns: [1,2,-5,6,3,-4]}, {rows: [1,2,-6,5,-4,3], columns: [1,2,6,5,-4,-3]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,-4,-6,5], columns: [1,2,4,3,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,0,0,0,0], [-1,6,0,0,0,0], [0,0,-2,-4,-4,-1], [0,0,-4,-1,2,4], [0,0,-4,2,1,-4], [0,0,-1,4,-4,2]]
  witness: {rows: [1,2,3,-5,-6,4], columns: [1,2,5,4,3,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-4,-1,0,0], [-4,-1,2,4,0,0], [-4,2,1,-4,0,0], [-1,4,-4,2,0,0], [0,0,0,0,-1,-6], [0,0,0,0,-6,1]]
  witness: {rows: [3,-5,-6,4,1,-2], columns: [5,4,3,6,2,1]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,-5,-6], [-1,-2,-3,-4,5,6]]
  cardinality: "11520"
antisymmetric_subclasses: []
