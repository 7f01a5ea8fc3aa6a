format: 1
label: "6.49.7.6"
order: 6
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0,0], [0,-7,0,0,0,0], [0,0,-4,-4,-4,-1], [0,0,-4,-1,4,4], [0,0,-4,4,1,-4], [0,0,-1,4,-4,4]]
primitive: false
components: ["1.49.7.1", "1.49.7.1", "4.49.4.1"]
transpose: "6.49.7.6"
cardinality: "11059200"
automorphism_group:
  order: "192"
  id: "192.1004"
  structure: "D8 x SL(2,3)"
  generators: [{rows: [1,2,-4,3,6,-5], columns: [1,2,5,6,-3,-4]}, {rows: [1,2,3,-5,-6,4], columns: [1,2,4,5,3,6]}, {rows: [-1,2,3,4,5,6], columns: [-1,2,3,4,5,6]}, {rows: [2,1,3,4,5,6], columns: [2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0,0,0], [0,-7,0,0,0,0], [0,0,-4,-4,-4,-1], [0,0,-4,-1,4,4], [0,0,-4,4,1,-4], [0,0,-1,4,-4,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5,6], [2,1,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "2880"
- representative: [[-7,0,0,0,0,0], [0,-4,-4,-4,-1,0], [0,-4,-1,4,4,0], [0,-4,4,1,-4,0], [0,-1,4,-4,4,0], [0,0,0,0,0,7]]
  witness: {rows: [1,3,4,5,6,2], columns: [1,3,4,5,6,-2]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5,6], [1,-2,-3,-4,-5,6], [1,2,3,4,5,-6]]
  cardinality: "5760"
- representative: [[-4,-4,-4,-1,0,0], [-4,-1,4,4,0,0], [-4,4,1,-4,0,0], [-1,4,-4,4,0,0], [0,0,0,0,0,-7], [0,0,0,0,-7,0]]
  witness: {rows: [3,4,5,6,1,2], columns: [3,4,5,6,2,1]}
  saut_order: "8"
  saut_generators: [[1,2,3,4,-6,-5], [1,2,3,4,-5,-6], [-1,-2,-3,-4,5,6]]
  cardinality: "5760"
- representative: [[-4,-4,-4,-1,0,0], [-4,-1,4,4,0,0], [-4,4,1,-4,0,0], [-1,4,-4,4,0,0], [0,0,0,0,7,0], [0,0,0,0,0,7]]
  witness: {rows: [3,4,5,6,1,2], columns: [3,4,5,6,-1,-2]}
  saut_order: "16"
  saut_generators: [[-1,-2,-3,-4,5,6], [1,2,3,4,-5,6], [1,2,3,4,6,5]]
  cardinality: "2880"
antisymmetric_subclasses: []
