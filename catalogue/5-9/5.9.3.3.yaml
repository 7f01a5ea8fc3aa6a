format: 1
label: "5.9.3.3"
order: 5
weight: 9
max_entry: 3
representative: [[-3,0,0,0,0], [0,-2,-2,-1,0], [0,-2,2,0,-1], [0,-1,0,2,2], [0,0,-1,2,-2]]
primitive: false
components: ["1.9.3.1", "4.9.2.1"]
transpose: "5.9.3.3"
cardinality: "460800"
automorphism_group:
  order: "32"
  id: "32.40"
  structure: "C2 x QD16"
  generators: [{rows: [1,-4,-5,2,3], columns: [1,4,5,-2,-3]}, {rows: [1,2,-3,5,4], columns: [1,3,2,4,-5]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-3,0,0,0,0], [0,-2,-2,-1,0], [0,-2,2,0,-1], [0,-1,0,2,2], [0,0,-1,2,-2]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-5,4,-3,2]]
  cardinality: "480"
- representative: [[-3,0,0,0,0], [0,-1,-2,-2,0], [0,-2,0,1,-2], [0,-2,1,0,2], [0,0,-2,2,1]]
  witness: {rows: [1,2,-4,-5,-3], columns: [1,4,3,2,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,-5], [1,2,4,3,-5]]
  cardinality: "480"
- representative: [[-3,0,0,0,0], [0,-1,-2,-2,0], [0,-2,1,0,-2], [0,-2,0,1,2], [0,0,-2,2,-1]]
  witness: {rows: [1,2,-4,-5,3], columns: [1,4,2,3,5]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,5,3,-4,2], [1,2,4,3,-5]]
  cardinality: "240"
- representative: [[-2,-2,-1,0,0], [-2,2,0,-1,0], [-1,0,2,2,0], [0,-1,2,-2,0], [0,0,0,0,3]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "8"
  saut_generators: [[-4,3,-2,1,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-1,-2,-2,0,0], [-2,0,1,-2,0], [-2,1,0,2,0], [0,-2,2,1,0], [0,0,0,0,3]]
  witness: {rows: [2,-4,-5,-3,1], columns: [4,3,2,5,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,-4,5], [1,3,2,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-1,-2,-2,0,0], [-2,1,0,-2,0], [-2,0,1,2,0], [0,-2,2,-1,0], [0,0,0,0,3]]
  witness: {rows: [2,-4,-5,3,1], columns: [4,2,3,5,-1]}
  saut_order: "16"
  saut_generators: [[4,2,-3,1,5], [1,3,2,-4,5], [1,2,3,4,-5]]
  cardinality: "240"
antisymmetric_subclasses: []
