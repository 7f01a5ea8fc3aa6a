format: 1
label: "5.25.4.1"
order: 5
weight: 25
max_entry: 4
representative: [[-4,-2,-2,-1,0], [-2,0,2,4,-1], [-2,2,3,-2,2], [-1,4,-2,0,-2], [0,-1,2,-2,-4]]
primitive: true
components: ["5.25.4.1"]
transpose: "5.25.4.1"
cardinality: "1843200"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [2,-5,-3,-1,4], columns: [-4,1,-3,5,-2]}, {rows: [-1,-2,-3,-4,-5], columns: [-1,-2,-3,-4,-5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-4,-2,-2,-1,0], [-2,0,2,4,-1], [-2,2,3,-2,2], [-1,4,-2,0,-2], [0,-1,2,-2,-4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "4"
  saut_generators: [[5,4,-3,2,1], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-3,-2,-2,-2,-2], [-2,-2,0,1,4], [-2,0,1,4,-2], [-2,1,4,-2,0], [-2,4,-2,0,1]]
  witness: {rows: [-3,1,-2,-5,4], columns: [3,2,5,-4,-1]}
  saut_order: "4"
  saut_generators: [[1,4,5,2,3], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-3,-2,-2,-2,-2], [-2,0,-2,1,4], [-2,-2,4,0,1], [-2,1,0,4,-2], [-2,4,1,-2,0]]
  witness: {rows: [-3,1,4,-2,-5], columns: [3,5,2,-4,-1]}
  saut_order: "4"
  saut_generators: [[1,5,4,3,2], [-1,-2,-3,-4,-5]]
  cardinality: "960"
- representative: [[-1,-4,-2,-2,0], [-4,2,-2,0,-1], [-2,-2,3,2,-2], [-2,0,2,-1,4], [0,-1,-2,4,2]]
  witness: {rows: [1,-2,3,5,4], columns: [4,1,3,2,-5]}
  saut_order: "4"
  saut_generators: [[4,-5,-3,1,-2], [-1,-2,-3,-4,-5]]
  cardinality: "960"
antisymmetric_subclasses: []
