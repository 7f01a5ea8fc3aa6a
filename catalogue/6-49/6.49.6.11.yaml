format: 1
label: "6.49.6.11"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-3,-2,0,0,0], [-3,2,6,0,0,0], [-2,6,-3,0,0,0], [0,0,0,-6,-3,-2], [0,0,0,-3,2,6], [0,0,0,-2,6,-3]]
primitive: false
components: ["3.49.6.1", "3.49.6.1"]
transpose: "6.49.6.11"
cardinality: "29491200"
automorphism_group:
  order: "72"
  id: "72.30"
  structure: "C3 x ((C6 x C2) : C2)"
  generators: [{rows: [2,-3,-1,4,5,6], columns: [-3,1,-2,4,5,6]}, {rows: [-1,-2,-3,4,5,6], columns: [-1,-2,-3,4,5,6]}, {rows: [4,5,6,1,2,3], columns: [4,5,6,1,2,3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-3,-2,0,0,0], [-3,2,6,0,0,0], [-2,6,-3,0,0,0], [0,0,0,-6,-3,-2], [0,0,0,-3,2,6], [0,0,0,-2,6,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,4,5,6], [4,5,6,1,2,3]]
  cardinality: "5760"
- representative: [[-6,-3,-2,0,0,0], [-3,2,6,0,0,0], [-2,6,-3,0,0,0], [0,0,0,-2,-6,-3], [0,0,0,-6,3,-2], [0,0,0,-3,-2,6]]
  witness: {rows: [1,2,3,4,-5,6], columns: [1,2,3,6,4,5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,4,5,6], [1,2,3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-6,-3,0,0,0], [-6,3,-2,0,0,0], [-3,-2,6,0,0,0], [0,0,0,-2,-6,-3], [0,0,0,-6,3,-2], [0,0,0,-3,-2,6]]
  witness: {rows: [1,-2,3,4,-5,6], columns: [3,1,2,6,4,5]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,4,5,6], [4,5,6,1,2,3]]
  cardinality: "5760"
- representative: [[0,-6,-3,-2,0,0], [-6,0,0,0,-3,-2], [-3,0,0,0,2,6], [-2,0,0,0,6,-3], [0,-3,2,6,0,0], [0,-2,6,-3,0,0]]
  witness: {rows: [4,1,2,3,5,6], columns: [1,4,5,6,2,3]}
  saut_order: "12"
  saut_generators: [[3,-6,1,-5,-4,-2], [2,1,5,6,3,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "3840"
antisymmetric_subclasses:
- representative: [[0,-6,-3,-2,0,0], [6,0,0,0,-3,-2], [3,0,0,0,2,6], [2,0,0,0,6,-3], [0,3,-2,-6,0,0], [0,2,-6,3,0,0]]
  witness: {rows: [4,1,2,3,-5,-6], columns: [-1,4,5,6,2,3]}
  saut_order: "12"
  saut_generators: [[3,-6,-1,-5,4,2], [2,-1,5,6,-3,-4]]
  cardinality: "3840"
