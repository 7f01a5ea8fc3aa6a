format: 1
label: "6.37.6.2"
order: 6
weight: 37
max_entry: 6
representative: [[-6,-1,0,0,0,0], [-1,6,0,0,0,0], [0,0,-5,-2,-2,-2], [0,0,-2,-2,2,5], [0,0,-2,2,5,-2], [0,0,-2,5,-2,2]]
primitive: false
components: ["2.37.6.1", "4.37.5.1"]
transpose: "6.37.6.2"
cardinality: "22118400"
automorphism_group:
  order: "96"
  id: "96.69"
  structure: "C4 x SL(2,3)"
  generators: [{rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}, {rows: [1,2,4,-3,6,-5], columns: [1,2,-6,-5,4,3]}, {rows: [1,2,3,5,6,4], columns: [1,2,3,6,4,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-1,0,0,0,0], [-1,6,0,0,0,0], [0,0,-5,-2,-2,-2], [0,0,-2,-2,2,5], [0,0,-2,2,5,-2], [0,0,-2,5,-2,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-5,-2,-2,-2,0,0], [-2,-2,2,5,0,0], [-2,2,5,-2,0,0], [-2,5,-2,2,0,0], [0,0,0,0,-1,-6], [0,0,0,0,-6,1]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,4,5,6,2,1]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,-5,-6], [-1,-2,-3,-4,5,6]]
  cardinality: "11520"
antisymmetric_subclasses: []
