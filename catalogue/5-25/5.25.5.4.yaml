format: 1
label: "5.25.5.4"
order: 5
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0], [0,-4,-2,-2,-1], [0,-2,-1,4,2], [0,-2,4,-1,2], [0,-1,2,2,-4]]
primitive: false
components: ["1.25.5.1", "4.25.4.1"]
transpose: "5.25.5.4"
cardinality: "460800"
automorphism_group:
  order: "32"
  id: "32.22"
  structure: "C2 x ((C4 x C2) : C2)"
  generators: [{rows: [1,-3,2,-5,4], columns: [1,4,5,-2,-3]}, {rows: [1,2,4,3,5], columns: [1,2,4,3,5]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-5,0,0,0,0], [0,-4,-2,-2,-1], [0,-2,-1,4,2], [0,-2,4,-1,2], [0,-1,2,2,-4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-5,3,4,-2], [1,-2,-3,-4,-5], [1,2,4,3,5]]
  cardinality: "240"
- representative: [[-5,0,0,0,0], [0,-4,-2,-2,-1], [0,-2,4,-1,2], [0,-2,-1,4,2], [0,-1,2,2,-4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,4,3,5]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-2,-4,-3,-5], [1,-2,-3,-4,-5], [1,-5,3,4,-2]]
  cardinality: "240"
- representative: [[-5,0,0,0,0], [0,-2,-4,-2,-1], [0,-4,2,1,-2], [0,-2,1,-2,4], [0,-1,-2,4,2]]
  witness: {rows: [1,2,-3,-5,4], columns: [1,4,2,3,5]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-4,5,-2,3], [1,-2,-3,-4,-5]]
  cardinality: "480"
- representative: [[-5,0,0,0,0], [0,-1,-4,-2,-2], [0,-4,-1,2,2], [0,-2,2,1,-4], [0,-2,2,-4,1]]
  witness: {rows: [1,2,5,-3,-4], columns: [1,5,2,3,4]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-5,-4], [1,-2,-3,-4,-5], [1,-3,-2,4,5]]
  cardinality: "240"
- representative: [[-5,0,0,0,0], [0,1,-4,-2,-2], [0,-4,1,-2,-2], [0,-2,-2,4,-1], [0,-2,-2,-1,4]]
  witness: {rows: [1,2,-5,3,4], columns: [1,-5,2,4,3]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-5,-4], [1,-2,-3,-4,-5], [1,3,2,4,5]]
  cardinality: "240"
- representative: [[-4,-2,-2,-1,0], [-2,-1,4,2,0], [-2,4,-1,2,0], [-1,2,2,-4,0], [0,0,0,0,5]]
  witness: {rows: [2,3,4,5,1], columns: [2,3,4,5,-1]}
  saut_order: "16"
  saut_generators: [[-4,2,3,-1,5], [-1,-2,-3,-4,5], [1,3,2,4,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[-4,-2,-2,-1,0], [-2,4,-1,2,0], [-2,-1,4,2,0], [-1,2,2,-4,0], [0,0,0,0,5]]
  witness: {rows: [2,3,4,5,1], columns: [2,4,3,5,-1]}
  saut_order: "16"
  saut_generators: [[-1,-3,-2,-4,5], [-1,-2,-3,-4,5], [-4,2,3,-1,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[-2,-4,-2,-1,0], [-4,2,1,-2,0], [-2,1,-2,4,0], [-1,-2,4,2,0], [0,0,0,0,5]]
  witness: {rows: [2,-3,-5,4,1], columns: [4,2,3,5,-1]}
  saut_order: "8"
  saut_generators: [[-3,4,-1,2,5], [-1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-1,-4,-2,-2,0], [-4,-1,2,2,0], [-2,2,1,-4,0], [-2,2,-4,1,0], [0,0,0,0,5]]
  witness: {rows: [2,5,-3,-4,1], columns: [5,2,3,4,-1]}
  saut_order: "16"
  saut_generators: [[-1,-2,-4,-3,5], [-1,-2,-3,-4,5], [-2,-1,3,4,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[1,-4,-2,-2,0], [-4,1,-2,-2,0], [-2,-2,4,-1,0], [-2,-2,-1,4,0], [0,0,0,0,5]]
  witness: {rows: [2,-5,3,4,1], columns: [-5,2,4,3,-1]}
  saut_order: "16"
  saut_generators: [[-1,-2,-4,-3,5], [-1,-2,-3,-4,5], [2,1,3,4,5], [1,2,3,4,-5]]
  cardinality: "240"
antisymmetric_subclasses: []
