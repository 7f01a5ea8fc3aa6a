format: 1
label: "5.25.5.3"
order: 5
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0], [0,-4,-3,0,0], [0,-3,4,0,0], [0,0,0,-4,-3], [0,0,0,-3,4]]
primitive: false
components: ["1.25.5.1", "2.25.4.1", "2.25.4.1"]
transpose: "5.25.5.3"
cardinality: "230400"
automorphism_group:
  order: "64"
  id: "64.101"
  structure: "C2 x ((C4 x C4) : C2)"
  generators: [{rows: [1,3,-2,4,5], columns: [1,-3,2,4,5]}, {rows: [1,4,5,2,3], columns: [1,4,5,2,3]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-5,0,0,0,0], [0,-4,-3,0,0], [0,-3,4,0,0], [0,0,0,-4,-3], [0,0,0,-3,4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,4,5], [1,4,5,2,3]]
  cardinality: "240"
- representative: [[-5,0,0,0,0], [0,-4,-3,0,0], [0,-3,4,0,0], [0,0,0,-3,-4], [0,0,0,-4,3]]
  witness: {rows: [1,2,3,4,-5], columns: [1,2,3,5,4]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,4,5], [1,2,3,-4,-5]]
  cardinality: "480"
- representative: [[-5,0,0,0,0], [0,-3,-4,0,0], [0,-4,3,0,0], [0,0,0,-3,-4], [0,0,0,-4,3]]
  witness: {rows: [1,2,-3,4,-5], columns: [1,3,2,5,4]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,4,5], [1,4,5,2,3]]
  cardinality: "240"
- representative: [[-5,0,0,0,0], [0,0,-4,-3,0], [0,-4,0,0,-3], [0,-3,0,0,4], [0,0,-3,4,0]]
  witness: {rows: [1,4,2,3,5], columns: [1,2,4,5,3]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-3,-2,-5,-4], [1,-4,5,-2,3]]
  cardinality: "240"
- representative: [[-4,-3,0,0,0], [-3,4,0,0,0], [0,0,-4,-3,0], [0,0,-3,4,0], [0,0,0,0,5]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5], [3,4,1,2,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[-4,-3,0,0,0], [-3,4,0,0,0], [0,0,-3,-4,0], [0,0,-4,3,0], [0,0,0,0,5]]
  witness: {rows: [2,3,4,-5,1], columns: [2,3,5,4,-1]}
  saut_order: "8"
  saut_generators: [[-1,-2,3,4,5], [1,2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-3,-4,0,0,0], [-4,3,0,0,0], [0,0,-3,-4,0], [0,0,-4,3,0], [0,0,0,0,5]]
  witness: {rows: [2,-3,4,-5,1], columns: [3,2,5,4,-1]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5], [3,4,1,2,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[0,-4,-3,0,0], [-4,0,0,-3,0], [-3,0,0,4,0], [0,-3,4,0,0], [0,0,0,0,5]]
  witness: {rows: [4,2,3,5,1], columns: [2,4,5,3,-1]}
  saut_order: "16"
  saut_generators: [[-2,-1,-4,-3,5], [-3,4,-1,2,5], [1,2,3,4,-5]]
  cardinality: "240"
antisymmetric_subclasses: []
