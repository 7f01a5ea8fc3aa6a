format: 1
label: "6.40.3.1"
order: 6
weight: 40
max_entry: 3
representative: [[-3,-3,-3,-3,-2,0], [-3,-3,3,3,0,-2], [-3,3,-2,0,3,-3], [-3,3,0,2,-3,3], [-2,0,3,-3,3,3], [0,-2,-3,3,3,3]]
primitive: true
components: ["6.40.3.1"]
transpose: "6.40.3.1"
cardinality: "44236800"
automorphism_group:
  order: "48"
  id: "48.30"
  structure: "A4 : C4"
  generators: [{rows: [3,4,-1,-2,-6,5], columns: [-2,1,-5,6,3,-4]}, {rows: [1,-2,5,-6,-4,3], columns: [4,3,1,2,5,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-3,-3,-3,-2,0], [-3,-3,3,3,0,-2], [-3,3,-2,0,3,-3], [-3,3,0,2,-3,3], [-2,0,3,-3,3,3], [0,-2,-3,3,3,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[2,1,-3,-4,6,5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-3,-3,-3,-3,0], [-3,0,-3,2,3,-3], [-3,-3,2,3,0,3], [-3,2,3,0,-3,-3], [-3,3,0,-3,2,3], [0,-3,3,-3,3,-2]]
  witness: {rows: [1,-3,-6,4,-5,-2], columns: [5,4,2,3,1,-6]}
  saut_order: "8"
  saut_generators: [[6,2,-5,4,-3,1], [-1,-2,-3,-4,-5,-6], [1,4,5,2,3,6]]
  cardinality: "5760"
- representative: [[0,-3,-3,-3,-3,-2], [-3,0,-3,-2,3,3], [-3,-3,0,3,2,-3], [-3,-2,3,0,-3,3], [-3,3,2,-3,0,-3], [-2,3,-3,3,-3,0]]
  witness: {rows: [1,3,-6,-4,-5,2], columns: [6,4,1,3,2,5]}
  saut_order: "24"
  saut_generators: [[2,3,1,-5,-6,4], [1,4,5,2,3,6]]
  cardinality: "1920"
antisymmetric_subclasses: []
