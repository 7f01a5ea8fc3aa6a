format: 1
label: "6.17.4.2"
order: 6
weight: 17
max_entry: 4
representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-3,-2,-2,0], [0,0,-2,0,3,-2], [0,0,-2,3,0,2], [0,0,0,-2,2,3]]
primitive: false
components: ["2.17.4.1", "4.17.3.1"]
transpose: "6.17.4.2"
cardinality: "33177600"
automorphism_group:
  order: "64"
  id: "64.119"
  structure: "C4 x QD16"
  generators: [{rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}, {rows: [1,2,4,-3,6,-5], columns: [1,2,-5,6,3,-4]}, {rows: [1,2,3,5,4,-6], columns: [1,2,3,5,4,-6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-3,-2,-2,0], [0,0,-2,0,3,-2], [0,0,-2,3,0,2], [0,0,0,-2,2,3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6], [1,2,3,5,4,-6]]
  cardinality: "5760"
- representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-3,-2,-2,0], [0,0,-2,3,0,-2], [0,0,-2,0,3,2], [0,0,0,-2,2,-3]]
  witness: {rows: [1,2,3,4,5,-6], columns: [1,2,3,5,4,6]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,6,4,-5,3], [1,2,3,5,4,-6]]
  cardinality: "2880"
- representative: [[-4,-1,0,0,0,0], [-1,4,0,0,0,0], [0,0,-2,-3,-2,0], [0,0,-3,2,0,-2], [0,0,-2,0,2,3], [0,0,0,-2,3,-2]]
  witness: {rows: [1,2,3,-4,-6,5], columns: [1,2,5,3,4,-6]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-6,5,-4,3]]
  cardinality: "5760"
- representative: [[-3,-2,-2,0,0,0], [-2,0,3,-2,0,0], [-2,3,0,2,0,0], [0,-2,2,3,0,0], [0,0,0,0,-1,-4], [0,0,0,0,-4,1]]
  witness: {rows: [3,4,5,6,1,-2], columns: [3,4,5,6,2,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,5,6], [1,3,2,-4,5,6], [1,2,3,4,-5,-6]]
  cardinality: "5760"
- representative: [[-3,-2,-2,0,0,0], [-2,3,0,-2,0,0], [-2,0,3,2,0,0], [0,-2,2,-3,0,0], [0,0,0,0,-1,-4], [0,0,0,0,-4,1]]
  witness: {rows: [3,4,5,-6,1,-2], columns: [3,5,4,6,2,1]}
  saut_order: "16"
  saut_generators: [[4,2,-3,1,5,6], [1,3,2,-4,5,6], [1,2,3,4,-5,-6]]
  cardinality: "2880"
- representative: [[-2,-3,-2,0,0,0], [-3,2,0,-2,0,0], [-2,0,2,3,0,0], [0,-2,3,-2,0,0], [0,0,0,0,-1,-4], [0,0,0,0,-4,1]]
  witness: {rows: [3,-4,-6,5,1,-2], columns: [5,3,4,-6,2,1]}
  saut_order: "8"
  saut_generators: [[-4,3,-2,1,5,6], [1,2,3,4,-5,-6]]
  cardinality: "5760"
antisymmetric_subclasses: []
