format: 1
label: "6.49.6.9"
order: 6
weight: 49
max_entry: 6
representative: [[-6,-2,-2,-2,-1,0], [-2,-2,2,6,0,-1], [-2,2,1,0,6,2], [-2,6,0,1,-2,-2], [-1,0,6,-2,-2,2], [0,-1,2,-2,2,-6]]
primitive: true
components: ["6.49.6.9"]
transpose: "6.49.6.9"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-4,-5,6,-1,-2], columns: [-5,-6,1,-2,-3,4]}, {rows: [2,-1,-6,-5,4,3], columns: [-4,-3,2,1,6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-6,-2,-2,-2,-1,0], [-2,-2,2,6,0,-1], [-2,2,1,0,6,2], [-2,6,0,1,-2,-2], [-1,0,6,-2,-2,2], [0,-1,2,-2,2,-6]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[6,-5,4,-3,2,-1]]
  cardinality: "11520"
- representative: [[-1,-6,-2,-2,-2,0], [-6,2,-2,-1,0,-2], [-2,-2,6,0,1,-2], [-2,-1,0,6,-2,2], [-2,0,1,-2,2,6], [0,-2,-2,2,6,-1]]
  witness: {rows: [1,-3,4,5,-6,2], columns: [5,1,2,3,4,6]}
  saut_order: "4"
  saut_generators: [[6,-5,-4,3,2,-1]]
  cardinality: "11520"
antisymmetric_subclasses:
- representative: [[0,-6,-2,-2,-2,-1], [6,0,-2,-1,2,2], [2,2,0,-2,-1,-6], [2,1,2,0,-6,2], [2,-2,1,6,0,-2], [1,-2,6,-2,2,0]]
  witness: {rows: [1,6,-3,-5,4,2], columns: [-6,1,4,2,3,5]}
  saut_order: "12"
  saut_generators: [[3,6,4,-1,-2,5], [2,-1,-5,-6,3,4]]
  cardinality: "3840"
- representative: [[0,-6,-2,-2,-2,-1], [6,0,-2,1,2,-2], [2,2,0,-6,-1,2], [2,-1,6,0,-2,-2], [2,-2,1,2,0,6], [1,2,-2,2,-6,0]]
  witness: {rows: [1,-6,-4,5,3,-2], columns: [6,1,3,2,4,5]}
  saut_order: "12"
  saut_generators: [[3,4,-1,-2,-6,5], [2,-1,-5,6,3,-4]]
  cardinality: "3840"
