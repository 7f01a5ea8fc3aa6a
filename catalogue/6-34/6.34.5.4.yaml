format: 1
label: "6.34.5.4"
order: 6
weight: 34
max_entry: 5
representative: [[-5,-2,-2,-1,0,0], [-2,0,4,2,-3,-1], [-2,4,0,2,3,-1], [-1,2,2,-3,0,4], [0,-3,3,0,4,0], [0,-1,-1,4,0,4]]
primitive: true
components: ["6.34.5.4"]
transpose: "6.34.5.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [1,3,2,4,-5,6], columns: [1,3,2,4,-5,6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-2,-2,-1,0,0], [-2,0,4,2,-3,-1], [-2,4,0,2,3,-1], [-1,2,2,-3,0,4], [0,-3,3,0,4,0], [0,-1,-1,4,0,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-5,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-1,0,0], [-2,4,0,2,-3,-1], [-2,0,4,2,3,-1], [-1,2,2,-3,0,4], [0,-3,3,0,-4,0], [0,-1,-1,4,0,4]]
  witness: {rows: [1,2,3,4,-5,6], columns: [1,3,2,4,5,6]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-5,6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-1,-1,0,0], [-4,3,2,2,-1,0], [-1,2,-4,0,2,-3], [-1,2,0,-4,2,3], [0,-1,2,2,5,0], [0,0,-3,3,0,4]]
  witness: {rows: [-6,-4,2,3,1,5], columns: [6,4,-3,-2,-1,5]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-1,-1,0,0], [-4,3,2,2,-1,0], [-1,2,0,-4,2,-3], [-1,2,-4,0,2,3], [0,-1,2,2,5,0], [0,0,-3,3,0,-4]]
  witness: {rows: [-6,-4,2,3,1,-5], columns: [6,4,-2,-3,-1,5]}
  saut_order: "4"
  saut_generators: [[1,2,4,3,5,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
