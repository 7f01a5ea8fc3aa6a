format: 1
label: "6.49.4.2"
order: 6
weight: 49
max_entry: 4
representative: [[-4,-4,-3,-2,-2,0], [-4,0,2,2,3,-4], [-3,2,4,0,-4,2], [-2,2,0,-4,4,3], [-2,3,-4,4,0,2], [0,-4,2,3,2,4]]
primitive: true
components: ["6.49.4.2"]
transpose: "6.49.4.2"
cardinality: "88473600"
automorphism_group:
  order: "24"
  id: "24.8"
  structure: "(C6 x C2) : C2"
  generators: [{rows: [3,-4,-2,-6,1,-5], columns: [5,-3,1,-2,-6,-4]}, {rows: [2,1,3,5,4,-6], columns: [1,6,-5,-4,-3,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-3,-2,-2,0], [-4,0,2,2,3,-4], [-3,2,4,0,-4,2], [-2,2,0,-4,4,3], [-2,3,-4,4,0,2], [0,-4,2,3,2,4]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[4,-5,-6,1,-2,-3], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-2,-2,0], [-4,-2,3,0,4,-2], [-4,3,-2,4,0,2], [-2,0,4,-2,-3,4], [-2,4,0,-3,-2,-4], [0,-2,2,4,-4,-3]]
  witness: {rows: [1,-3,5,-2,-6,-4], columns: [3,2,1,4,5,6]}
  saut_order: "8"
  saut_generators: [[6,-4,5,2,-3,-1], [1,3,2,5,4,-6]]
  cardinality: "5760"
- representative: [[-3,-4,-4,-2,-2,0], [-4,3,-2,0,4,-2], [-4,-2,3,4,0,2], [-2,0,4,-3,-2,-4], [-2,4,0,-2,-3,4], [0,-2,2,-4,4,3]]
  witness: {rows: [1,5,-3,-2,-6,-4], columns: [3,2,1,5,4,-6]}
  saut_order: "12"
  saut_generators: [[4,6,-3,1,5,2], [-1,-2,-3,-4,-5,-6], [1,3,2,5,4,-6]]
  cardinality: "3840"
- representative: [[2,-4,-4,-3,-2,0], [-4,2,-2,0,-4,-3], [-4,-2,3,-4,0,2], [-3,0,-4,2,2,4], [-2,-4,0,2,3,-4], [0,-3,2,4,-4,2]]
  witness: {rows: [1,4,-3,2,6,-5], columns: [-5,2,1,3,4,-6]}
  saut_order: "8"
  saut_generators: [[4,-6,3,1,-5,-2], [2,1,5,6,3,4]]
  cardinality: "5760"
antisymmetric_subclasses:
- representative: [[0,-4,-4,-3,-2,-2], [4,0,-4,2,2,3], [4,4,0,-2,-3,-2], [3,-2,2,0,4,-4], [2,-2,3,-4,0,4], [2,-3,2,4,-4,0]]
  witness: {rows: [1,2,-6,-4,-3,-5], columns: [-6,2,1,3,4,5]}
  saut_order: "12"
  saut_generators: [[4,-5,6,-1,2,-3], [2,3,-1,-6,-4,-5]]
  cardinality: "3840"
