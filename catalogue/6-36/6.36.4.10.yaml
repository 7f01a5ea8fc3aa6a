format: 1
label: "6.36.4.10"
order: 6
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0], [-3,-1,4,0,3,-1], [-3,4,-1,3,0,1], [-1,0,3,-1,-4,3], [-1,3,0,-4,-1,-3], [0,-1,1,3,-3,-4]]
primitive: true
components: ["6.36.4.10"]
transpose: "6.36.4.10"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.8"
  structure: "(C6 x C2) : C2"
  generators: [{rows: [2,-1,4,-3,6,-5], columns: [-3,-5,1,6,2,-4]}, {rows: [1,3,2,5,4,-6], columns: [1,3,2,5,4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-3,-3,-1,-1,0], [-3,-1,4,0,3,-1], [-3,4,-1,3,0,1], [-1,0,3,-1,-4,3], [-1,3,0,-4,-1,-3], [0,-1,1,3,-3,-4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[6,-4,5,2,-3,-1], [1,3,2,5,4,-6]]
  cardinality: "5760"
- representative: [[-4,-3,-3,-1,-1,0], [-3,4,-1,0,3,-1], [-3,-1,4,3,0,1], [-1,0,3,-4,-1,-3], [-1,3,0,-1,-4,3], [0,-1,1,-3,3,4]]
  witness: {rows: [1,2,3,5,4,-6], columns: [1,3,2,4,5,6]}
  saut_order: "12"
  saut_generators: [[4,-3,6,5,1,-2], [-1,-2,-3,-4,-5,-6], [1,3,2,5,4,-6]]
  cardinality: "3840"
- representative: [[-3,-4,-3,-1,-1,0], [-4,3,1,-3,0,-1], [-3,1,0,4,1,3], [-1,-3,4,0,3,-1], [-1,0,1,3,-3,-4], [0,-1,3,-1,-4,3]]
  witness: {rows: [1,-2,-4,3,-6,5], columns: [3,1,2,5,4,-6]}
  saut_order: "4"
  saut_generators: [[5,6,-4,-3,1,2], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[1,-4,-3,-3,-1,0], [-4,1,-3,0,1,-3], [-3,-3,4,-1,0,-1], [-3,0,-1,1,-3,4], [-1,1,0,-3,4,3], [0,-3,-1,4,3,1]]
  witness: {rows: [1,-4,2,-6,-5,3], columns: [-5,1,3,2,4,6]}
  saut_order: "8"
  saut_generators: [[4,-6,5,1,3,-2], [2,1,3,6,-5,4]]
  cardinality: "5760"
antisymmetric_subclasses:
- representative: [[0,-4,-3,-3,-1,-1], [4,0,-1,1,-3,3], [3,1,0,-3,4,1], [3,-1,3,0,-1,-4], [1,3,-4,1,0,-3], [1,-3,-1,4,3,0]]
  witness: {rows: [1,-6,-5,4,-2,3], columns: [6,1,3,2,4,5]}
  saut_order: "12"
  saut_generators: [[3,-5,4,-1,-6,-2], [2,-1,-6,5,-4,3]]
  cardinality: "3840"
