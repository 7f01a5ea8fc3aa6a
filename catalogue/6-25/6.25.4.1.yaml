format: 1
label: "6.25.4.1"
order: 6
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0,0], [-2,-1,4,2,0,0], [-2,4,0,0,-2,-1], [-1,2,0,0,4,2], [0,0,-2,4,-1,2], [0,0,-1,2,2,-4]]
primitive: true
components: ["6.25.4.1"]
transpose: "6.25.4.1"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,4,-1,-2,-6,5], columns: [-2,1,5,6,-3,-4]}, {rows: [2,-1,-5,-6,3,4], columns: [-3,-4,1,2,6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,0,0], [-2,-1,4,2,0,0], [-2,4,0,0,-2,-1], [-1,2,0,0,4,2], [0,0,-2,4,-1,2], [0,0,-1,2,2,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[6,-5,-4,3,2,-1]]
  cardinality: "11520"
- representative: [[0,-4,-2,-2,-1,0], [-4,1,-2,0,0,-2], [-2,-2,4,0,0,-1], [-2,0,0,1,-2,4], [-1,0,0,-2,4,2], [0,-2,-1,4,2,0]]
  witness: {rows: [1,-4,3,-6,5,2], columns: [5,1,2,3,4,6]}
  saut_order: "4"
  saut_generators: [[6,-4,-5,2,3,-1]]
  cardinality: "11520"
antisymmetric_subclasses:
- representative: [[0,-4,-2,-2,-1,0], [4,0,-1,0,2,-2], [2,1,0,-2,0,4], [2,0,2,0,-4,-1], [1,-2,0,4,0,2], [0,2,-4,1,-2,0]]
  witness: {rows: [1,6,-4,-5,3,-2], columns: [-6,1,3,2,4,-5]}
  saut_order: "12"
  saut_generators: [[3,-6,4,-1,-2,-5], [2,-1,-5,6,3,-4]]
  cardinality: "3840"
- representative: [[0,-4,-2,-2,-1,0], [4,0,0,1,-2,-2], [2,0,0,-2,4,-1], [2,-1,2,0,0,4], [1,2,-4,0,0,2], [0,2,1,-4,-2,0]]
  witness: {rows: [1,-6,5,4,-3,-2], columns: [6,1,2,3,4,5]}
  saut_order: "12"
  saut_generators: [[3,-5,4,-1,6,2], [2,-1,6,5,-4,-3]]
  cardinality: "3840"
