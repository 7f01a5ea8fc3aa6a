format: 1
label: "6.10.3.2"
order: 6
weight: 10
max_entry: 3
representative: [[-3,-1,0,0,0,0], [-1,3,0,0,0,0], [0,0,-2,-2,-1,-1], [0,0,-2,2,-1,1], [0,0,-1,-1,2,2], [0,0,-1,1,2,-2]]
primitive: false
components: ["2.10.3.1", "4.10.2.1"]
transpose: "6.10.3.2"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.198"
  structure: "C4 x ((C4 x C2) : C2)"
  generators: [{rows: [1,2,6,-5,-4,3], columns: [1,2,6,-5,-4,3]}, {rows: [1,2,-5,6,3,-4], columns: [1,2,6,5,-4,-3]}, {rows: [1,2,-3,4,-5,6], columns: [1,2,-4,-3,-6,-5]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-1,0,0,0,0], [-1,3,0,0,0,0], [0,0,-2,-2,-1,-1], [0,0,-2,2,-1,1], [0,0,-1,-1,2,2], [0,0,-1,1,2,-2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,-5,-4,3], [1,2,-3,-4,-5,-6]]
  cardinality: "5760"
- representative: [[-3,-1,0,0,0,0], [-1,3,0,0,0,0], [0,0,-1,-2,-2,-1], [0,0,-2,-1,1,2], [0,0,-2,1,1,-2], [0,0,-1,2,-2,1]]
  witness: {rows: [1,2,3,6,-5,-4], columns: [1,2,6,3,4,5]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,6,5], [1,2,-3,-4,-5,-6]]
  cardinality: "5760"
- representative: [[-2,-2,-1,-1,0,0], [-2,2,-1,1,0,0], [-1,-1,2,2,0,0], [-1,1,2,-2,0,0], [0,0,0,0,-1,-3], [0,0,0,0,-3,1]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,4,5,6,2,1]}
  saut_order: "8"
  saut_generators: [[1,2,3,4,-5,-6], [4,-3,-2,1,5,6], [-1,-2,-3,-4,5,6]]
  cardinality: "5760"
- representative: [[-1,-3,0,0,0,0], [-3,1,0,0,0,0], [0,0,-1,-2,-2,-1], [0,0,-2,-1,1,2], [0,0,-2,1,1,-2], [0,0,-1,2,-2,1]]
  witness: {rows: [1,-2,3,6,-5,-4], columns: [2,1,6,3,4,5]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-4,-3,6,5], [1,2,-3,-4,-5,-6]]
  cardinality: "5760"
antisymmetric_subclasses: []
