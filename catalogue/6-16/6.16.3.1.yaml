format: 1
label: "6.16.3.1"
order: 6
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0], [-2,1,0,1,3,-1], [-1,0,1,3,-1,2], [-1,1,3,-2,0,1], [-1,3,-1,0,-2,-1], [0,-1,2,1,-1,-3]]
primitive: true
components: ["6.16.3.1"]
transpose: "6.16.3.1"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-4,-1,2,6,-5], columns: [-4,-6,5,1,-3,2]}, {rows: [2,-5,-6,-3,-1,4], columns: [-5,1,-4,6,-2,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,-1,-1,-1,0], [-2,1,0,1,3,-1], [-1,0,1,3,-1,2], [-1,1,3,-2,0,1], [-1,3,-1,0,-2,-1], [0,-1,2,1,-1,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[6,-3,2,5,-4,-1]]
  cardinality: "11520"
- representative: [[-1,-3,-2,-1,-1,0], [-3,2,-1,-1,0,-1], [-2,-1,3,0,-1,1], [-1,-1,0,3,1,-2], [-1,0,-1,1,2,3], [0,-1,1,-2,3,-1]]
  witness: {rows: [1,-2,5,3,6,4], columns: [5,1,2,4,3,-6]}
  saut_order: "4"
  saut_generators: [[6,-5,4,-3,2,-1]]
  cardinality: "11520"
antisymmetric_subclasses:
- representative: [[0,-3,-2,-1,-1,-1], [3,0,-1,-1,1,2], [2,1,0,1,-3,-1], [1,1,-1,0,2,-3], [1,-1,3,-2,0,-1], [1,-2,1,3,1,0]]
  witness: {rows: [1,6,-3,-4,5,2], columns: [-6,1,2,5,4,3]}
  saut_order: "12"
  saut_generators: [[3,5,-1,6,-2,-4], [2,-1,-6,-5,4,3]]
  cardinality: "3840"
- representative: [[0,-3,-2,-1,-1,-1], [3,0,1,-2,-1,1], [2,-1,0,1,3,-1], [1,2,-1,0,-1,-3], [1,1,-3,1,0,2], [1,-1,1,3,-2,0]]
  witness: {rows: [1,-6,3,-2,-5,4], columns: [6,1,2,3,4,5]}
  saut_order: "12"
  saut_generators: [[3,-5,-1,6,2,-4], [2,-1,4,-3,-6,5]]
  cardinality: "3840"
