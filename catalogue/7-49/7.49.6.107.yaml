format: 1
label: "7.49.6.107"
order: 7
weight: 49
max_entry: 6
representative: [[-6,-3,-2,0,0,0,0], [-3,2,6,0,0,0,0], [-2,6,-3,0,0,0,0], [0,0,0,-4,-4,-4,-1], [0,0,0,-4,-1,4,4], [0,0,0,-4,4,1,-4], [0,0,0,-1,4,-4,4]]
primitive: false
components: ["3.49.6.1", "4.49.4.1"]
transpose: "7.49.6.107"
cardinality: "2890137600"
automorphism_group:
  order: "144"
  id: "144.156"
  structure: "C6 x SL(2,3)"
  generators: [{rows: [1,2,3,-5,4,7,-6], columns: [1,2,3,6,7,-4,-5]}, {rows: [1,2,3,4,-6,-7,5], columns: [1,2,3,5,6,4,7]}, {rows: [2,-3,-1,4,5,6,7], columns: [-3,1,-2,4,5,6,7]}, {rows: [-1,-2,-3,4,5,6,7], columns: [-1,-2,-3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,0,0,0,0], [-3,2,6,0,0,0,0], [-2,6,-3,0,0,0,0], [0,0,0,-4,-4,-4,-1], [0,0,0,-4,-1,4,4], [0,0,0,-4,4,1,-4], [0,0,0,-1,4,-4,4]]
  witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,4,5,6,7], [1,2,3,-4,-5,-6,-7]]
  cardinality: "161280"
- representative: [[-4,-4,-4,-1,0,0,0], [-4,-1,4,4,0,0,0], [-4,4,1,-4,0,0,0], [-1,4,-4,4,0,0,0], [0,0,0,0,-2,-6,-3], [0,0,0,0,-6,3,-2], [0,0,0,0,-3,-2,6]]
  witness: {rows: [4,5,6,7,1,-2,3], columns: [4,5,6,7,3,1,2]}
  saut_order: "4"
  saut_generators: [[1,2,3,4,-5,-6,-7], [-1,-2,-3,-4,5,6,7]]
  cardinality: "161280"
antisymmetric_subclasses: []
