format: 1
label: "5.49.7.3"
order: 5
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0], [0,-6,-3,-2,0], [0,-3,6,0,-2], [0,-2,0,6,3], [0,0,-2,3,-6]]
primitive: false
components: ["1.49.7.1", "4.49.6.1"]
transpose: "5.49.7.3"
cardinality: "921600"
automorphism_group:
  order: "16"
  id: "16.12"
  structure: "C2 x Q8"
  generators: [{rows: [1,3,-2,-5,4], columns: [1,-3,2,5,-4]}, {rows: [1,-5,4,-3,2], columns: [1,-5,4,-3,2]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0,0], [0,-6,-3,-2,0], [0,-3,6,0,-2], [0,-2,0,6,3], [0,0,-2,3,-6]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-5,4,-3,2]]
  cardinality: "480"
- representative: [[-7,0,0,0,0], [0,-3,-6,-2,0], [0,-6,3,0,-2], [0,-2,0,3,6], [0,0,-2,6,-3]]
  witness: {rows: [1,2,-3,5,4], columns: [1,3,2,4,-5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,5,-4,3,-2]]
  cardinality: "480"
- representative: [[-7,0,0,0,0], [0,-2,-6,-3,0], [0,-6,2,0,-3], [0,-3,0,2,6], [0,0,-3,6,-2]]
  witness: {rows: [1,2,-4,-5,3], columns: [1,4,2,3,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,5,-4,3,-2]]
  cardinality: "480"
- representative: [[-6,-3,-2,0,0], [-3,6,0,-2,0], [-2,0,6,3,0], [0,-2,3,-6,0], [0,0,0,0,7]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "8"
  saut_generators: [[-4,3,-2,1,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-3,-6,-2,0,0], [-6,3,0,-2,0], [-2,0,3,6,0], [0,-2,6,-3,0], [0,0,0,0,7]]
  witness: {rows: [2,-3,5,4,1], columns: [3,2,4,-5,-1]}
  saut_order: "8"
  saut_generators: [[4,-3,2,-1,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-2,-6,-3,0,0], [-6,2,0,-3,0], [-3,0,2,6,0], [0,-3,6,-2,0], [0,0,0,0,7]]
  witness: {rows: [2,-4,-5,3,1], columns: [4,2,3,5,-1]}
  saut_order: "8"
  saut_generators: [[4,-3,2,-1,5], [1,2,3,4,-5]]
  cardinality: "480"
antisymmetric_subclasses: []
