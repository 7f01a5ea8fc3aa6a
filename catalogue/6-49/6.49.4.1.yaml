format: 1
label: "6.49.4.1"
order: 6
weight: 49
max_entry: 4
representative: [[-4,-4,-4,-1,0,0], [-4,0,3,4,-2,-2], [-3,0,4,-4,2,2], [-2,4,-2,0,-3,4], [-2,4,-2,0,4,-3], [0,-1,0,4,4,4]]
primitive: true
components: ["6.49.4.1"]
transpose: "6.49.4.1"
cardinality: "132710400"
automorphism_group:
  order: "16"
  id: "16.3"
  structure: "(C4 x C2) : C2"
  generators: [{rows: [6,4,-5,-2,3,-1], columns: [-6,-4,-5,2,3,1]}, {rows: [-1,3,2,-4,-5,-6], columns: [-3,-2,-1,-4,-5,-6]}]
transpose_witness: {rows: [2,5,-6,-1,-3,4], columns: [-5,1,-4,6,-3,2], transpose: true}
symmetric_subclasses:
- representative: [[-4,-4,-4,-1,0,0], [-4,2,2,0,-4,-3], [-4,2,2,0,3,4], [-1,0,0,4,4,-4], [0,-4,3,4,-2,2], [0,-3,4,-4,2,-2]]
  witness: {rows: [6,2,-3,-1,4,-5], columns: [-4,-6,-5,2,1,-3]}
  saut_order: "4"
  saut_generators: [[1,3,2,4,-6,-5], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-4,-4,-3,-2,-2,0], [-4,1,4,0,0,-4], [-3,4,-4,2,2,0], [-2,0,2,-3,4,4], [-2,0,2,4,-3,4], [0,-4,0,4,4,-1]]
  witness: {rows: [2,1,3,4,5,6], columns: [1,-4,-3,5,6,2]}
  saut_order: "8"
  saut_generators: [[3,-2,1,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,6]]
  cardinality: "5760"
- representative: [[-4,-4,-3,-2,-2,0], [-4,1,4,0,0,-4], [-3,4,-4,2,2,0], [-2,0,2,4,-3,4], [-2,0,2,-3,4,4], [0,-4,0,4,4,-1]]
  witness: {rows: [2,1,3,4,5,6], columns: [1,-4,-3,6,5,2]}
  saut_order: "8"
  saut_generators: [[3,-2,1,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,6]]
  cardinality: "5760"
- representative: [[-3,-4,-4,-2,-2,0], [-4,-3,4,2,2,0], [-4,4,-1,0,0,-4], [-2,2,0,3,-4,4], [-2,2,0,-4,3,4], [0,0,-4,4,4,1]]
  witness: {rows: [2,3,-1,-4,-5,6], columns: [-3,1,-4,5,6,-2]}
  saut_order: "8"
  saut_generators: [[2,1,-3,-4,-5,-6], [-1,-2,-3,-4,-5,-6], [1,2,3,5,4,6]]
  cardinality: "5760"
- representative: [[-1,-4,-4,-4,0,0], [-4,1,0,0,-4,-4], [-4,0,4,-3,2,2], [-4,0,-3,4,2,2], [0,-4,2,2,3,-4], [0,-4,2,2,-4,3]]
  witness: {rows: [-1,6,2,-3,4,5], columns: [-4,-2,-1,-3,-5,-6]}
  saut_order: "8"
  saut_generators: [[1,2,4,3,5,6], [-1,-2,-3,-4,-5,-6], [1,2,3,4,6,5]]
  cardinality: "5760"
antisymmetric_subclasses: []
